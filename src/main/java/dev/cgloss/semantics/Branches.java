package dev.cgloss.semantics;

import dev.cgloss.source.Standard;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;

/** The two results of a {@code ?:}, and the one type that they are brought to ([expr.cond], C17 6.5.15). */
public record Branches(Semantics semantics, IASTExpression whole, IASTExpression first, IASTExpression second) {
    /** GNU's {@code a ?: b} has its condition for a first branch. */
    public static Optional<Branches> of(IASTConditionalExpression conditional, Semantics semantics) {
        IASTExpression first = Objects.requireNonNullElse(
                conditional.getPositiveResultExpression(), conditional.getLogicalConditionExpression());
        return Optional.ofNullable(conditional.getNegativeResultExpression())
                .map(second -> new Branches(semantics, conditional, first, second));
    }

    public Type typeOf(IASTExpression branch) {
        return semantics.typeOf(branch).decayed();
    }

    /** Whether their types are known to differ in more than qualifiers. A {@code throw} has no say. */
    public boolean differ() {
        return Stream.of(first, second)
                        .allMatch(branch -> typeOf(branch).isKnown()
                                && !Nodes.isUnary(Nodes.bare(branch), IASTUnaryExpression.op_throw))
                && !StandardConversions.areSimilar(typeOf(first), typeOf(second));
    }

    /** For branches that {@link #differ}; unknown where there is none, or it cannot be told. */
    public Type commonType() {
        Type a = typeOf(first);
        Type b = typeOf(second);
        if (a.isClass() || b.isClass() || (a.pointee().isClass() && b.pointee().isClass())) {
            Truth forth = converts(first, second);
            Truth back = converts(second, first);
            return forth.isYes() && back.isNo() ? b : back.isYes() && forth.isNo() ? a : Type.UNKNOWN;
        }
        return cannotMeet() ? Type.UNKNOWN : semantics.typeOf(whole).decayed();
    }

    /** For branches that {@link #differ}: whether there certainly is no common type. */
    public boolean cannotMeet() {
        Type a = typeOf(first);
        Type b = typeOf(second);
        if (a.is(Builtin.VOID) || b.is(Builtin.VOID)) {
            return semantics.isCpp();
        } else if (a.isClass() || b.isClass()) {
            return !semantics.isCpp()
                    || (hidesNoConversion(a)
                            && hidesNoConversion(b)
                            && converts(first, second).isNo()
                            && converts(second, first).isNo());
        } else if (a.isPointer() && b.isPointer()) {
            return PointerMismatch.between(a, b, semantics).isPresent()
                    && PointerMismatch.between(b, a, semantics).isPresent();
        }
        return Arithmetic.isScopedEnum(a)
                || Arithmetic.isScopedEnum(b)
                || (a.isPointer() && isNonNullNumber(second))
                || (b.isPointer() && isNonNullNumber(first));
    }

    /** In C, and in C++98, any constant expression that comes to 0 is a null pointer. */
    private boolean isNonNullNumber(IASTExpression branch) {
        boolean mayBeZero = !(semantics.isCpp() && semantics.standard().atLeast(Standard.CPP11))
                && typeOf(branch).isInteger()
                && !(Names.referredToBy(branch).isPresent()
                        && !semantics.typeOf(branch).isConst())
                && semantics
                        .constants()
                        .valueOf(branch)
                        .filter(value -> value.signum() != 0)
                        .isEmpty();
        return typeOf(branch).isArithmetic()
                && !mayBeZero
                && !semantics.constants().isNullPointerConstant(branch);
    }

    private Truth converts(IASTExpression from, IASTExpression to) {
        return semantics.isCpp()
                ? Conversions.of(semantics).implicit(from, typeOf(to)).exists()
                : Truth.NO;
    }

    /** The library model leaves constructors out, so that a missing one proves nothing; {@code nullopt_t} has none. */
    private boolean hidesNoConversion(Type type) {
        Methods methods = Methods.of(semantics);
        return !type.isClass()
                || type.isNamed("std::nullopt_t")
                || (methods.seesAllOf(type)
                        && methods.conversionFunctionsOf(type).isEmpty()
                        && type.composite()
                                .filter(semantics.declarations()::isFromLibrary)
                                .isEmpty());
    }
}
