package dev.cgloss.semantics;

import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.jspecify.annotations.Nullable;

/**
 * How one object or reference is initialized in C++ ([dcl.init]).
 *
 * @param type what is initialized; it may be a reference
 * @param arguments what stands in the parentheses or after the {@code =}; with braces, the one braced list
 * @param resolution among the constructors or conversion functions, where some are considered; for an array, those of
 *     its elements; for a reference, those that make its temporary
 * @param conversion of the one value, where a reference or a non-class is initialized, or a class by conversion
 * @param isImplicitMove whether a returned or thrown variable is treated as an rvalue; a copy may still be what wins
 * @param culprit on failure, the value to blame, where it is one of several
 */
public record Initialization(
        Type type,
        Syntax syntax,
        List<Argument> arguments,
        Kind kind,
        @Nullable Resolution resolution,
        @Nullable Conversion conversion,
        Elision elision,
        boolean isImplicitMove,
        Outcome outcome,
        @Nullable IASTNode culprit) {

    /** How it is written. Passing, returning, throwing and being an element count as having an {@code =}. */
    public enum Syntax {
        /** {@code T t;} */
        NONE,
        /** {@code T t(a, b)}, {@code T()} */
        PARENTHESES,
        /** {@code T t = a} */
        COPY,
        /** {@code T t{a, b}} */
        DIRECT_LIST,
        /** {@code T t = {a, b}} */
        COPY_LIST;

        public boolean isList() {
            return this == DIRECT_LIST || this == COPY_LIST;
        }
    }

    /** What the rules make of it. */
    public enum Kind {
        DEFAULT,
        /** Empty parentheses, or empty braces for what is not an aggregate. */
        VALUE,
        DIRECT,
        COPY,
        /** Braces that call a constructor, make an {@code initializer_list}, or hold one value to convert or copy. */
        LIST,
        /** Also an array from a string literal. */
        AGGREGATE,
        PARENTHESIZED_AGGREGATE,
        REFERENCE
    }

    public enum Elision {
        NONE,
        /** From C++17, a prvalue of the same class is the object itself, and there is no {@code function()}. */
        GUARANTEED,
        /** Before C++17, the copy or move from a temporary must be possible, and may be skipped. */
        ALLOWED,
        /** A local is returned, and may be built in the caller's place; {@code function()} runs if it is not. */
        NAMED_RETURN
    }

    public enum Outcome {
        FINE,
        /** Whether it compiles cannot be told. The kind, and {@code function()} if there is one, still hold. */
        UNKNOWN,
        NO_CONSTRUCTOR,
        /** Also a reference that cannot bind to the value. */
        NO_CONVERSION,
        AMBIGUOUS,
        DELETED,
        INACCESSIBLE,
        /** The function that fits is explicit, and this is copy-initialization. */
        EXPLICIT,
        /** gcc only warns of some of these. */
        NARROWING,
        TOO_MANY_VALUES,
        /** An aggregate's member or element gets no value, and cannot do without. */
        OMITTED_PART,
        /** A reference, or a const object that nothing would give a value. */
        NEEDS_INITIALIZER,
        ABSTRACT,
        /** Its destructor is deleted or not accessible. */
        NO_DESTRUCTOR
    }

    /** Whether it compiles. */
    public Truth succeeds() {
        return check().succeeds();
    }

    /** The constructor or conversion function that is chosen, even if it is deleted. Ask it for its {@code role()}. */
    public Optional<Signature> function() {
        return resolution == null ? Optional.empty() : resolution.function();
    }

    /** Whether a copy constructor is chosen. See {@link #elision} for whether it must run. */
    public boolean copies() {
        return function().filter(Signature::isCopy).isPresent();
    }

    /** Whether a move constructor is chosen. See {@link #elision} for whether it must run. */
    public boolean moves() {
        return function().filter(Signature::isMove).isPresent();
    }

    /** The values themselves: with braces, what is inside them. */
    public List<Argument> values() {
        return syntax.isList() ? arguments.get(0).items() : arguments;
    }

    static Initialization of(Type type, Syntax syntax, List<Argument> arguments, Kind kind) {
        return new Initialization(type, syntax, arguments, kind, null, null, Elision.NONE, false, Outcome.FINE, null);
    }

    Check check() {
        return new Check(outcome, culprit);
    }

    Initialization requiring(Check next) {
        return concluding(check().and(next));
    }

    Initialization concluding(Check check) {
        return new Initialization(
                type,
                syntax,
                arguments,
                kind,
                resolution,
                conversion,
                elision,
                isImplicitMove,
                check.outcome(),
                check.culprit());
    }

    Initialization through(@Nullable Resolution choice, @Nullable Conversion converted) {
        return new Initialization(
                type, syntax, arguments, kind, choice, converted, elision, isImplicitMove, outcome, culprit);
    }

    Initialization eliding(Elision how, boolean implicitMove) {
        return new Initialization(
                type, syntax, arguments, kind, resolution, conversion, how, implicitMove, outcome, culprit);
    }

    /** This one, done by another: an array's by its elements', a reference's by its temporary's. */
    Initialization doneBy(Initialization inner) {
        return through(inner.resolution, inner.conversion)
                .eliding(inner.elision, false)
                .requiring(inner.check());
    }
}
