package dev.cgloss.semantics;

import dev.cgloss.semantics.Conversion.Form;
import dev.cgloss.semantics.Conversion.Step;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPEnumeration;

/** The conversions of [conv], between known types that are neither classes nor references. */
record StandardConversions(Semantics semantics) {

    Conversion convert(Argument argument, Type target) {
        Type from = argument.type().decayed();
        Type to = target.unqualified();
        List<Step> steps = new ArrayList<>();
        if (argument.type().isArray() || argument.type().isFunction()) {
            steps.add(argument.type().isArray() ? Step.ARRAY_TO_POINTER : Step.FUNCTION_TO_POINTER);
        }
        Truth exists = from.equals(to) ? Truth.of(!to.is(Builtin.VOID)) : change(argument, from, to, steps);
        return exists.isYes()
                ? Conversion.of(Form.STANDARD, from, to, steps.toArray(Step[]::new))
                : Conversion.of(exists.isNo() ? Form.NONE : Form.UNKNOWN, from, to);
    }

    private Truth change(Argument argument, Type from, Type to, List<Step> steps) {
        boolean isNumber = from.isArithmetic() || (from.isEnum() && !Arithmetic.isScopedEnum(from));
        if (isNumber && to.isArithmetic()) {
            return arithmetic(argument, from, to, steps);
        } else if (to.is(Builtin.BOOL)) {
            return Truth.of((from.isPointer() || from.isMemberPointer()) && steps.add(Step.TO_BOOL));
        } else if (!to.isPointer() && !to.isMemberPointer() && !to.is(Builtin.NULLPTR)) {
            return Truth.NO;
        } else if (from.is(Builtin.NULLPTR)
                || argument.expression()
                        .filter(semantics.constants()::isNullPointerConstant)
                        .isPresent()) {
            return Truth.of(steps.add(Step.NULL_POINTER));
        } else if (from.isPointer() && to.isPointer()) {
            boolean isLiteral = argument.expression().filter(Literals::isString).isPresent();
            return isLiteral && from.pointee().unqualified().equals(to.pointee())
                    ? Truth.of(steps.add(Step.DROP_LITERAL_CONST))
                    : pointer(from.pointee(), to.pointee(), steps);
        } else if (from.shape() instanceof Shape.MemberPointer source
                && to.shape() instanceof Shape.MemberPointer target) {
            boolean sameClass = source.owner().equals(target.owner());
            if (!sameClass) {
                steps.add(Step.MEMBER_OF_DERIVED);
            }
            return Truth.of(adjust(source.member(), target.member(), steps))
                    .and(sameClass ? Truth.YES : semantics.records().derivesFrom(target.owner(), source.owner()));
        }
        return Truth.NO;
    }

    private Truth arithmetic(Argument argument, Type from, Type to, List<Step> steps) {
        Arithmetic arithmetic = Arithmetic.of(semantics);
        Type promoted = argument.expression()
                .filter(expression -> from.isInteger())
                .map(arithmetic::promoted)
                .orElseGet(() -> arithmetic.promoted(from));
        boolean toFixedType = from.shape() instanceof Shape.Enumeration enumeration
                && enumeration.binding() instanceof ICPPEnumeration cpp
                && cpp.getFixedType() != null
                && arithmetic.underlyingType(from).equals(to);
        if (to.equals(promoted) || toFixedType) {
            steps.add(Step.INTEGRAL_PROMOTION);
        } else if (to.is(Builtin.BOOL)) {
            steps.add(Step.TO_BOOL);
        } else if (from.isFloating() != to.isFloating()) {
            steps.add(Step.FLOATING_INTEGRAL);
        } else if (from.isFloating()) {
            steps.add(
                    from.is(Builtin.FLOAT) && to.is(Builtin.DOUBLE)
                            ? Step.FLOATING_PROMOTION
                            : Step.FLOATING_CONVERSION);
        } else {
            steps.add(Step.INTEGRAL_CONVERSION);
        }
        return promoted.isKnown() ? Truth.YES : Truth.UNKNOWN;
    }

    /** Whether a pointer to one type converts to a pointer to the other; adds the steps that it takes. */
    Truth pointer(Type from, Type to, List<Step> steps) {
        if (adjust(from, to, steps)) {
            return Truth.YES;
        }
        boolean toVoid = to.is(Builtin.VOID) && !from.isFunction();
        if (!(toVoid || (from.isClass() && to.isClass())) || !keepsQualifiers(from, to)) {
            return Truth.NO;
        }
        steps.add(toVoid ? Step.TO_VOID_POINTER : Step.DERIVED_TO_BASE);
        if (!keepsQualifiers(to, from)) {
            steps.add(Step.QUALIFICATION);
        }
        return toVoid ? Truth.YES : semantics.records().derivesFrom(from, to);
    }

    private static boolean adjust(Type from, Type to, List<Step> steps) {
        if (from.equals(to)) {
            return true;
        } else if (from.shape() instanceof Shape.Function f && to.shape() instanceof Shape.Function t) {
            String suffix = f.suffix().replace("noexcept", "").strip();
            return t.equals(new Shape.Function(f.result(), f.parameters(), f.isVariadic(), suffix, f.emptyList()))
                    && steps.add(Step.DROP_NOEXCEPT);
        }
        return qualifies(from, to) && steps.add(Step.QUALIFICATION);
    }

    /** [conv.qual], for what two pointers point to: a qualifier is added only below levels that are all const. */
    static boolean qualifies(Type from, Type to) {
        if (!keepsQualifiers(from, to)) {
            return false;
        }
        Type source = from.unqualified();
        Type target = to.unqualified();
        if (source.isArray() && target.isArray()) {
            return (source.bound().equals(target.bound()) || target.isUnboundedArray())
                    && qualifies(from.element(), to.element());
        }
        return source.equals(target)
                || (source.isPointer()
                        && target.isPointer()
                        && to.isConst()
                        && qualifies(source.pointee(), target.pointee()));
    }

    /** Whether they are the same but for qualifiers at any level. */
    static boolean areSimilar(Type one, Type other) {
        return (one.isPointer() && other.isPointer())
                ? areSimilar(one.pointee(), other.pointee())
                : one.unqualified().equals(other.unqualified());
    }

    static boolean keepsQualifiers(Type from, Type to) {
        Type source = from.innermostElement();
        Type target = to.innermostElement();
        return (target.isConst() || !source.isConst()) && (target.isVolatile() || !source.isVolatile());
    }
}
