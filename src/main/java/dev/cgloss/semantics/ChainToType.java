package dev.cgloss.semantics;

import dev.cgloss.semantics.Conversion.Form;
import dev.cgloss.semantics.Conversion.Step;
import dev.cgloss.semantics.ConversionChain.Kind;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTExpression;

/** Carries an expression's {@link ConversionChain} on to a given type, as an initialization or an assignment does. */
record ChainToType(Semantics semantics, IASTExpression expression) {

    ConversionChain convert(ConversionChain chain, Type to) {
        if (!to.isKnown() || !chain.isComplete()) {
            return chain.unfinished();
        } else if (to.isArray()) {
            return Literals.isString(Nodes.bare(expression)) ? chain : chain.unfinished();
        } else if (!semantics.isCpp()) {
            return inC(chain.read(), to.unqualified());
        }
        Conversion conversion = Conversions.of(semantics).implicit(argumentAfter(chain), to);
        Optional<Signature> function = conversion.function();
        if (conversion.form() == Form.USER_DEFINED
                && function.isPresent()
                && chain.links().isEmpty()) {
            Signature called = function.get();
            return convert((called.isConstructor() ? convert(chain, called.parameter(0)) : chain).through(called), to);
        } else if (conversion.form() != Form.STANDARD) {
            return chain.unfinished();
        }
        Type target = to.withoutReference();
        boolean keepsObject =
                target.isClass() || (to.isReference() && conversion.binding() != Conversion.Binding.CONVERTED);
        ConversionChain converted = chain;
        if (!keepsObject) {
            converted = standard(chain.read(), conversion, target);
        } else if (conversion.steps().contains(Step.DERIVED_TO_BASE)) {
            converted = chain.then(Kind.DERIVED_TO_BASE, target);
        }
        return to.isReference()
                ? converted.then(conversion.makesTemporary() ? Kind.TEMPORARY_BINDING : Kind.BINDING, to)
                : converted;
    }

    /** Until a function has replaced the value, it matters that it is a null pointer constant, a literal or a bit-field. */
    private Argument argumentAfter(ConversionChain chain) {
        return chain.links().stream().allMatch(link -> link.function() == null)
                ? Argument.of(expression, semantics)
                : Argument.of(chain.value());
    }

    private ConversionChain inC(ConversionChain read, Type to) {
        Type from = read.type();
        if (from.isSameUnqualified(to)) {
            return read;
        } else if (to.isEnum() && (from.isArithmetic() || from.isEnum())) {
            return read.then(from.isFloating() ? Kind.FLOATING_INTEGRAL : Kind.INTEGER, to);
        } else if (to.isPointer() && semantics.constants().isNullPointerConstant(expression)) {
            return read.then(Kind.NULL_POINTER, to);
        } else if (to.isPointer() && from.isPointer()) {
            boolean sameTarget = from.pointee().isSameUnqualified(to.pointee());
            boolean throughVoid =
                    from.pointee().is(Builtin.VOID) || to.pointee().is(Builtin.VOID);
            return (sameTarget || throughVoid) && StandardConversions.keepsQualifiers(from.pointee(), to.pointee())
                    ? read.then(sameTarget ? Kind.QUALIFICATION : Kind.POINTER, to)
                    : read.unfinished();
        } else if (!from.isScalar() || !to.isScalar()) {
            return read.unfinished();
        }
        Conversion conversion = new StandardConversions(semantics).convert(Argument.of(expression, semantics), to);
        return conversion.form() == Form.STANDARD ? standard(read, conversion, to) : read.unfinished();
    }

    /** Qualifiers that a pointer conversion adds on the way are not a link of their own. */
    private static ConversionChain standard(ConversionChain read, Conversion conversion, Type to) {
        return conversion.steps().stream()
                .flatMap(step -> kindOf(step).stream())
                .findFirst()
                .map(kind -> read.changedTo(kind, to))
                .orElse(read);
    }

    private static Optional<Kind> kindOf(Step step) {
        return switch (step) {
            case ARRAY_TO_POINTER, FUNCTION_TO_POINTER -> Optional.empty();
            case QUALIFICATION -> Optional.of(Kind.QUALIFICATION);
            case INTEGRAL_PROMOTION -> Optional.of(Kind.PROMOTION);
            case INTEGRAL_CONVERSION -> Optional.of(Kind.INTEGER);
            case FLOATING_PROMOTION, FLOATING_CONVERSION -> Optional.of(Kind.FLOATING);
            case FLOATING_INTEGRAL -> Optional.of(Kind.FLOATING_INTEGRAL);
            case TO_BOOL -> Optional.of(Kind.TO_BOOL);
            case NULL_POINTER -> Optional.of(Kind.NULL_POINTER);
            case DERIVED_TO_BASE -> Optional.of(Kind.DERIVED_TO_BASE);
            case TO_VOID_POINTER, MEMBER_OF_DERIVED, DROP_NOEXCEPT, DROP_LITERAL_CONST -> Optional.of(Kind.POINTER);
        };
    }
}
