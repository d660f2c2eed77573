package dev.cgloss.semantics;

import dev.cgloss.semantics.Conversion.Binding;
import dev.cgloss.semantics.Conversion.Form;
import dev.cgloss.semantics.Conversion.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;

/** C++'s implicit conversion sequences ([over.best.ics], [dcl.init.ref]). For braces see also {@link Narrowing}. */
public final class Conversions {
    private record Question(Argument argument, Type to, boolean allowsUser) {}

    private final Semantics semantics;
    private final Map<Question, Conversion> answers = new HashMap<>();

    private Conversions(Semantics semantics) {
        this.semantics = semantics;
    }

    public static Conversions of(Semantics semantics) {
        return semantics.subject(Conversions.class, Conversions::new);
    }

    /** How an expression or a braced list converts to a parameter of this type. */
    public Conversion implicit(IASTInitializerClause value, Type to) {
        return implicit(Argument.of(value, semantics), to);
    }

    public Conversion implicit(Argument argument, Type to) {
        return implicit(argument, to, true);
    }

    Conversion implicit(Argument argument, Type to, boolean allowsUser) {
        // Only the value of a class object matters, so all expressions with that value share an answer.
        Argument source = argument.type().isClass() ? Argument.of(argument.value()) : argument;
        if (!source.isList()
                && !source.type().isClass()
                && !to.withoutReference().isClass()) {
            return convert(source, to, allowsUser);
        }
        Question question = new Question(source, to, allowsUser);
        Conversion known = answers.putIfAbsent(question, Conversion.of(Form.UNKNOWN, source.type(), to));
        if (known == null) {
            known = convert(source, to, allowsUser);
            answers.put(question, known);
        }
        return known;
    }

    private Conversion convert(Argument argument, Type to, boolean allowsUser) {
        Type from = argument.type();
        if (!to.isKnown()
                || (!argument.isList() && (!from.isKnown() || argument.value().category() == Category.UNKNOWN))) {
            return Conversion.of(Form.UNKNOWN, from, to);
        } else if (argument.isList()) {
            return new ListConversions(semantics).convert(argument, to, allowsUser);
        } else if (to.isReference()) {
            return bind(argument, to, allowsUser);
        } else if (!from.isClass() && !to.isClass()) {
            return new StandardConversions(semantics).convert(argument, to);
        }
        Truth related = isRelated(from, to);
        if (related.isYes()) {
            return from.isSameUnqualified(to)
                    ? Conversion.of(Form.STANDARD, from, to)
                    : Conversion.of(Form.STANDARD, from, to, Step.DERIVED_TO_BASE);
        }
        return related.isNo() && allowsUser
                ? new UserConversions(semantics, false).toObject(argument, to)
                : Conversion.of(related.isNo() ? Form.NONE : Form.UNKNOWN, from, to);
    }

    /** Whether the first type is the second or derives from it, qualifiers aside. */
    public Truth isRelated(Type from, Type to) {
        if (from.isOpaque() || to.isOpaque()) {
            return Truth.UNKNOWN;
        } else if (StandardConversions.areSimilar(from, to)) {
            return Truth.YES;
        }
        return from.isClass() && to.isClass() ? semantics.records().derivesFrom(from, to) : Truth.NO;
    }

    private Conversion bind(Argument argument, Type reference, boolean allowsUser) {
        Type from = argument.type();
        Type referent = reference.withoutReference();
        Conversion direct = bindDirectly(argument.value(), reference);
        Truth related = isRelated(from, referent);
        if (direct.form() != Form.NONE || related == Truth.UNKNOWN) {
            return direct.form() != Form.NONE ? direct : Conversion.of(Form.UNKNOWN, from, reference);
        }
        if (related.isNo() && from.isClass() && allowsUser) {
            Conversion converted = new UserConversions(semantics, false).toReference(argument, reference);
            if (converted.form() != Form.NONE) {
                return isDisputed(converted, argument) ? Conversion.of(Form.UNKNOWN, from, reference) : converted;
            }
        }
        boolean refused = related.isYes()
                && (!StandardConversions.keepsQualifiers(from, referent)
                        || (reference.isRvalueReference() && argument.value().category() == Category.LVALUE));
        if (refused || !takesRvalues(reference)) {
            return Conversion.of(Form.NONE, from, reference);
        }
        Conversion temporary = implicit(argument, referent.unqualified(), allowsUser);
        // The compilers differ on an rvalue reference and a conversion function that returns an lvalue of its type.
        boolean disputed = reference.isRvalueReference()
                && temporary
                        .function()
                        .map(function -> function.type().result())
                        .filter(result -> result.isLvalueReference()
                                && isRelated(result.withoutReference(), referent)
                                        .isYes())
                        .isPresent();
        return disputed ? Conversion.of(Form.UNKNOWN, from, reference) : temporary.bound(reference, Binding.CONVERTED);
    }

    /** For a reference to a scalar temporary, the compilers also weigh the functions that give another type. */
    private boolean isDisputed(Conversion binding, Argument argument) {
        Type referent = binding.to().withoutReference();
        return binding.makesTemporary()
                && referent.isScalar()
                && implicit(argument, referent.unqualified())
                        .function()
                        .filter(other -> !binding.function().equals(Optional.of(other)))
                        .isPresent();
    }

    /** Binds with no conversion but derived-to-base and added qualifiers. */
    Conversion bindDirectly(Value value, Type reference) {
        Type referent = reference.withoutReference();
        boolean fits = value.category() == Category.LVALUE
                ? reference.isLvalueReference() || referent.isFunction()
                : takesRvalues(reference);
        List<Step> steps = new ArrayList<>();
        Truth compatible = fits && !referent.is(Builtin.VOID)
                ? new StandardConversions(semantics).pointer(value.type(), referent, steps)
                : Truth.NO;
        if (!compatible.isYes()) {
            return Conversion.of(compatible.isNo() ? Form.NONE : Form.UNKNOWN, value.type(), reference);
        } else if (!referent.isPointer() || value.type().isSameUnqualified(referent)) {
            steps.remove(Step.QUALIFICATION);
        }
        Binding binding = value.category() == Category.PRVALUE ? Binding.MATERIALIZED : Binding.DIRECT;
        return new Conversion(Form.STANDARD, value.type(), reference, List.copyOf(steps), binding, null);
    }

    static boolean takesRvalues(Type reference) {
        Type referent = reference.withoutReference().innermostElement();
        return reference.isRvalueReference() || (referent.isConst() && !referent.isVolatile());
    }
}
