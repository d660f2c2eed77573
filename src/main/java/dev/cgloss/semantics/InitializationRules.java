package dev.cgloss.semantics;

import dev.cgloss.semantics.Conversion.Form;
import dev.cgloss.semantics.Initialization.Elision;
import dev.cgloss.semantics.Initialization.Kind;
import dev.cgloss.semantics.Initialization.Outcome;
import dev.cgloss.semantics.Initialization.Syntax;
import dev.cgloss.source.Standard;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.jspecify.annotations.Nullable;

/**
 * The cases of [dcl.init.general]; those with braces are in {@link ListRules}.
 *
 * @param place from where access is judged; null for code outside every class
 */
record InitializationRules(Semantics semantics, @Nullable IASTNode place) {

    /** Of a whole object, which must not be abstract and must be destructible. */
    Initialization ofObject(Type type, Syntax syntax, List<Argument> arguments) {
        Initialization initialization = apply(type, syntax, arguments);
        return type.isReference() ? initialization : initialization.requiring(calls().ofObject(type));
    }

    /** As an argument or an element is. */
    Initialization byCopy(Type type, Argument value) {
        return ofObject(type, value.isList() ? Syntax.COPY_LIST : Syntax.COPY, List.of(value));
    }

    Initialization apply(Type type, Syntax syntax, List<Argument> arguments) {
        if (syntax.isList()) {
            return new ListRules(this).apply(type, syntax, arguments.get(0));
        }
        Kind kind = type.isReference()
                ? Kind.REFERENCE
                : syntax == Syntax.NONE
                        ? Kind.DEFAULT
                        : syntax == Syntax.COPY ? Kind.COPY : arguments.isEmpty() ? Kind.VALUE : Kind.DIRECT;
        Initialization start = Initialization.of(type, syntax, arguments, kind);
        if (type.innermostElement().isOpaque() || arguments.stream().anyMatch(a -> a.standsForSeveral(semantics))) {
            return start.requiring(Check.UNKNOWN);
        } else if (arguments.isEmpty()) {
            return withoutValue(start);
        } else if (type.isArray()) {
            return ofArray(start);
        } else if (type.isClass()) {
            return ofClass(start);
        } else if (arguments.size() > 1) {
            return start.requiring(
                    new Check(Outcome.TOO_MANY_VALUES, arguments.get(1).clause()));
        }
        return byConversion(start, arguments.get(0));
    }

    CallCheck calls() {
        return new CallCheck(semantics, place);
    }

    private Initialization withoutValue(Initialization start) {
        Type object = start.type().innermostElement();
        Initialization made = object.isClass()
                ? byConstructor(start, Overloads.of(semantics).constructing(object, List.of()))
                : start;
        Truth needsValue = start.kind() == Kind.DEFAULT && object.isConst()
                ? Traits.of(semantics).isConstDefaultConstructible(object).not()
                : Truth.of(object.isReference());
        return made.requiring(Check.failsIf(needsValue, Outcome.NEEDS_INITIALIZER));
    }

    private Initialization ofArray(Initialization start) {
        Argument first = start.arguments().get(0);
        if (start.arguments().size() == 1 && isStringFor(start.type(), first)) {
            return fromString(
                    Initialization.of(start.type(), start.syntax(), start.arguments(), Kind.AGGREGATE), first);
        } else if (start.syntax() == Syntax.PARENTHESES && semantics.standard().atLeast(Standard.CPP20)) {
            return fromParentheses(start);
        }
        return start.requiring(first.type().isKnown() ? Check.of(Outcome.NO_CONVERSION) : Check.UNKNOWN);
    }

    static boolean isStringFor(Type array, Argument value) {
        return array.element().isCharacter()
                && value.expression().filter(Literals::isString).isPresent();
    }

    Initialization fromString(Initialization start, Argument string) {
        Type element = start.type().element();
        Type given = string.type().element();
        boolean fits = given.isSameUnqualified(element)
                || (given.is(Builtin.CHAR) && (element.is(Builtin.SIGNED_CHAR) || element.is(Builtin.UNSIGNED_CHAR)));
        boolean overflows =
                string.type().bound().orElse(0) > start.type().bound().orElse(Long.MAX_VALUE);
        return start.requiring(fits ? Check.failsIf(Truth.of(overflows), Outcome.TOO_MANY_VALUES) : Check.UNKNOWN);
    }

    private Initialization ofClass(Initialization start) {
        Type type = start.type();
        Argument first = start.arguments().get(0);
        boolean isSole = start.arguments().size() == 1 && !first.isList();
        boolean isTemporary = isSole
                && first.value().category() == Category.PRVALUE
                && first.type().isSameUnqualified(type);
        if (isTemporary && semantics.standard().atLeast(Standard.CPP17)) {
            return start.eliding(Elision.GUARANTEED, false);
        }
        boolean isDirect = start.syntax() == Syntax.PARENTHESES;
        if (!isDirect
                && !Conversions.of(semantics).isRelated(first.type(), type).isYes()) {
            return byUserConversion(start, first);
        }
        Resolution resolution = Overloads.of(semantics).constructing(type, start.arguments(), isDirect);
        if (isDirect && isSole && convertsItselfTo(first.type(), type)) {
            return start.through(resolution.doubted(), null).requiring(Check.UNKNOWN);
        } else if (isDirect
                && resolution.outcome() == Resolution.Outcome.NO_VIABLE
                && semantics.standard().atLeast(Standard.CPP20)) {
            Truth aggregate = Aggregates.of(semantics).isAggregate(type);
            if (!aggregate.isNo()) {
                return aggregate.isYes() ? fromParentheses(start) : start.requiring(Check.UNKNOWN);
            }
        }
        return byConstructor(start, resolution).eliding(isTemporary ? Elision.ALLOWED : Elision.NONE, false);
    }

    /** The compilers call such a conversion function in ways that the standard does not yet describe (CWG 2327). */
    boolean convertsItselfTo(Type source, Type type) {
        return source.isClass()
                && !source.isSameUnqualified(type)
                && Methods.of(semantics).conversionFunctionsOf(source).stream()
                        .anyMatch(function -> !Conversions.of(semantics)
                                .isRelated(function.type().result().withoutReference(), type)
                                .isNo());
    }

    Initialization byConstructor(Initialization start, Resolution resolution) {
        return start.through(resolution, null).requiring(calls().of(resolution));
    }

    private Initialization fromParentheses(Initialization start) {
        AggregateCheck check = new AggregateCheck(
                semantics, (value, part) -> byCopy(part, value).check());
        return Initialization.of(start.type(), start.syntax(), start.arguments(), Kind.PARENTHESIZED_AGGREGATE)
                .requiring(check.ofParentheses(
                        start.type(),
                        start.arguments(),
                        part -> ofObject(part, Syntax.PARENTHESES, List.of()).check()));
    }

    /** The conversion gives a temporary or a reference, from which the object is then made. */
    private Initialization byUserConversion(Initialization start, Argument value) {
        Initialization converted = byConversion(start, value);
        Signature function = converted.function().orElse(null);
        if (function == null) {
            return converted;
        }
        Value result = function.isConstructor()
                ? Value.prvalue(start.type().unqualified())
                : Value.resultOf(function.type().result());
        Initialization last = apply(start.type(), Syntax.PARENTHESES, List.of(Argument.of(result)));
        return converted
                .requiring(last.check())
                .eliding(last.elision() == Elision.ALLOWED ? Elision.ALLOWED : Elision.NONE, false);
    }

    private Initialization byConversion(Initialization start, Argument value) {
        Type type = start.type();
        if (value.isList()) {
            return start.requiring(Check.UNKNOWN);
        }
        Conversion conversion = Conversions.of(semantics).implicit(value, type);
        if (start.syntax() == Syntax.PARENTHESES && value.type().isClass() && type.isKnown()) {
            if (!type.isReference()) {
                conversion = new UserConversions(semantics, true).toObject(value, type);
            } else if (Methods.of(semantics).conversionFunctionsOf(value.type()).stream()
                            .anyMatch(f -> !f.isExplicit().isNo()
                                    && !Conversions.of(semantics)
                                            .isRelated(f.type().result().withoutReference(), type.withoutReference())
                                            .isNo())
                    && conversion.form() != Form.STANDARD) {
                return start.requiring(Check.UNKNOWN);
            }
        } else if (start.syntax() == Syntax.PARENTHESES && value.type().is(Builtin.NULLPTR) && type.is(Builtin.BOOL)) {
            conversion = Conversion.of(Form.STANDARD, value.type(), type, Conversion.Step.TO_BOOL);
        }
        return start.through(conversion.choice(), conversion).requiring(calls().of(conversion));
    }
}
