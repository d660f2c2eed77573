package dev.cgloss.semantics;

import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import java.math.BigInteger;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPEnumeration;
import org.jspecify.annotations.Nullable;

/** Which conversions may not happen inside braces, from C++11 on ([dcl.init.list]). */
public final class Narrowing {
    private final Semantics semantics;

    private Narrowing(Semantics semantics) {
        this.semantics = semantics;
    }

    public static Narrowing of(Semantics semantics) {
        return semantics.subject(Narrowing.class, Narrowing::new);
    }

    /** Whether converting the expression to the type, or to what it refers to, would narrow if it stood in braces. */
    public Truth narrows(IASTExpression value, Type to) {
        Type from = semantics.typeOf(value);
        if (!from.isClass() || !to.withoutReference().isArithmetic()) {
            return narrows(from, value, to);
        }
        Conversion conversion = Conversions.of(semantics).implicit(value, to);
        return conversion.function().isPresent() ? narrows(conversion, value) : Truth.UNKNOWN;
    }

    /** What a conversion function gives is no constant unless the function is constexpr. */
    Truth narrows(Conversion conversion, @Nullable IASTExpression value) {
        boolean isRunTime = conversion
                .function()
                .map(Signature::binding)
                .filter(function ->
                        !function.isConstexpr() && !semantics.declarations().isFromLibrary(function))
                .isPresent();
        return narrows(conversion.from(), isRunTime ? null : value, conversion.to());
    }

    /** @param from the type of the value, or of what its conversion function gives */
    private Truth narrows(Type from, @Nullable IASTExpression value, Type to) {
        Type source = from.decayed();
        Builtin target = to.withoutReference().builtin().orElse(Builtin.VOID);
        if (!semantics.standard().atLeast(Standard.CPP11)) {
            return Truth.NO;
        } else if (!target.type().isArithmetic()) {
            return to.withoutReference().isOpaque() ? Truth.UNKNOWN : Truth.NO;
        } else if (source.isOpaque()) {
            return Truth.UNKNOWN;
        } else if (source.isPointer() || source.isMemberPointer()) {
            return Truth.of(target == Builtin.BOOL);
        } else if (source.isFloating()) {
            return target.isInteger()
                    ? Truth.YES
                    : source.builtin().orElseThrow().compareTo(target) <= 0 ? Truth.NO : overflows(value, target);
        } else if (!source.isInteger() && (!source.isEnum() || Arithmetic.isScopedEnum(source))) {
            return Truth.NO;
        }
        Truth holdsAll = holdsAll(source, value, target);
        if (holdsAll.isYes()) {
            return Truth.NO;
        }
        return semantics
                .constants()
                .valueOf(value)
                .map(constant -> Truth.of(!holds(target, constant)))
                .orElseGet(() -> holdsAll.not().and(isVariable(value)));
    }

    private Truth overflows(@Nullable IASTExpression value, Builtin target) {
        return semantics
                .constants()
                .floatingValueOf(value)
                .map(constant -> Truth.of(target == Builtin.FLOAT && Float.isInfinite(constant.floatValue())))
                .orElseGet(() -> isVariable(value));
    }

    /** Yes if it is not a constant expression; else unknown, because its value is. */
    private Truth isVariable(@Nullable IASTExpression value) {
        return value == null
                        || ConstantExpressions.of(semantics)
                                .judge(value)
                                .isConstant()
                                .isNo()
                ? Truth.YES
                : Truth.UNKNOWN;
    }

    private boolean holds(Builtin target, BigInteger value) {
        if (target.isInteger()) {
            return target.canHold(value, semantics.target());
        }
        int precision = target == Builtin.FLOAT ? 24 : target.size(semantics.target()) == Double.BYTES ? 53 : 64;
        return value.abs().bitLength() - Math.max(0, value.getLowestSetBit()) <= precision;
    }

    /** The compilers differ on bit-fields, and on enums whose values need less room than their type has. */
    private Truth holdsAll(Type source, @Nullable IASTExpression value, Builtin target) {
        Arithmetic arithmetic = Arithmetic.of(semantics);
        if (target.isFloating()) {
            return Truth.NO;
        } else if (contains(target, arithmetic.underlyingType(source))
                || (source.isEnum()
                        && contains(target, arithmetic.promoted(source))
                        && target.isSigned(semantics.target()))) {
            return Truth.YES;
        }
        boolean isBitField = value != null
                && Names.referredToBy(value)
                        .flatMap(semantics.declarations()::declaratorOf)
                        .filter(IASTFieldDeclarator.class::isInstance)
                        .isPresent();
        boolean isLooseEnum = source.shape() instanceof Shape.Enumeration enumeration
                && !(enumeration.binding() instanceof ICPPEnumeration cpp && cpp.getFixedType() != null);
        return isBitField || isLooseEnum ? Truth.UNKNOWN : Truth.NO;
    }

    private boolean contains(Builtin target, Type source) {
        Target machine = semantics.target();
        return source.shape() instanceof Builtin integer
                && target.canHold(integer.min(machine), machine)
                && target.canHold(integer.max(machine), machine);
    }
}
