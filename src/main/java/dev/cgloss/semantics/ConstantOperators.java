package dev.cgloss.semantics;

import dev.cgloss.source.Target;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTSimpleTypeConstructorExpression;
import org.jspecify.annotations.Nullable;

/** Evaluates the built-in operators on integer constants. Overflow and division by zero make no constant. */
record ConstantOperators(Semantics semantics) {

    Optional<BigInteger> valueOf(IASTExpression expression) {
        Type type = semantics.typeOf(expression);
        if (semantics.calls().at(expression).isPresent()) {
            return Optional.empty();
        } else if (expression instanceof IASTUnaryExpression unary) {
            return unary(unary, type);
        } else if (expression instanceof IASTBinaryExpression binary) {
            return binary(binary, type);
        } else if (expression instanceof IASTConditionalExpression choice) {
            return operand(choice.getLogicalConditionExpression())
                    .map(test -> test.signum() != 0
                            ? choice.getPositiveResultExpression()
                            : choice.getNegativeResultExpression())
                    .flatMap(chosen -> converted(chosen, type));
        } else if (expression instanceof IASTCastExpression cast) {
            return converted(cast.getOperand(), type);
        } else if (expression instanceof IASTTypeIdExpression query
                && query.getOperator() == IASTTypeIdExpression.op_sizeof) {
            return sizeOf(semantics.declarations().typeOf(query.getTypeId()));
        } else if (expression instanceof IASTTypeIdExpression query
                && query.getOperator() == IASTTypeIdExpression.op_alignof) {
            return alignmentOf(query);
        } else if (expression instanceof ICPPASTSimpleTypeConstructorExpression cast) {
            return initialized(cast.getInitializer(), type);
        }
        return Optional.empty();
    }

    /** The value that an initializer gives an integer or an enum. */
    Optional<BigInteger> initialized(IASTInitializer initializer, Type type) {
        return Nodes.valuesOf(initializer).isEmpty() && !semantics.paste().isIncomplete(initializer)
                ? integers().wrap(BigInteger.ZERO, Arithmetic.of(semantics).underlyingType(type))
                : Nodes.soleValueOf(initializer).flatMap(value -> converted(value, type));
    }

    /** The value of a constant after its conversion to an integer or enum type. */
    Optional<BigInteger> converted(IASTExpression expression, Type type) {
        Type integer = Arithmetic.of(semantics).underlyingType(type);
        return operand(expression)
                .flatMap(value -> integers().wrap(value, integer))
                .or(() ->
                        semantics.constants().floatingValueOf(expression).flatMap(value -> truncated(value, integer)));
    }

    private Optional<BigInteger> truncated(double value, Type type) {
        BigInteger whole = new BigDecimal(value).toBigInteger();
        return type.is(Builtin.BOOL)
                ? IntegerOperators.truth(value != 0)
                : integers().wrap(whole, type).filter(whole::equals);
    }

    private Optional<BigInteger> unary(IASTUnaryExpression unary, Type type) {
        if (unary.getOperator() == IASTUnaryExpression.op_sizeof) {
            return sizeOf(semantics.typeOf(unary.getOperand()));
        }
        return operand(unary.getOperand()).flatMap(value -> switch (unary.getOperator()) {
            case IASTUnaryExpression.op_plus -> Optional.of(value);
            case IASTUnaryExpression.op_minus -> integers().result(value.negate(), type);
            case IASTUnaryExpression.op_tilde -> integers().wrap(value.not(), type);
            case IASTUnaryExpression.op_not -> IntegerOperators.truth(value.signum() == 0);
            default -> Optional.empty();
        });
    }

    private Optional<BigInteger> binary(IASTBinaryExpression binary, Type type) {
        IASTExpression left = binary.getOperand1();
        IASTExpression right = binary.getOperand2();
        int operator = binary.getOperator();
        if (operator == IASTBinaryExpression.op_logicalAnd || operator == IASTBinaryExpression.op_logicalOr) {
            boolean deciding = operator == IASTBinaryExpression.op_logicalOr;
            return operand(left)
                    .flatMap(a -> (a.signum() != 0) == deciding
                            ? IntegerOperators.truth(deciding)
                            : operand(right).flatMap(b -> IntegerOperators.truth(b.signum() != 0)));
        } else if (operator == IASTBinaryExpression.op_shiftLeft || operator == IASTBinaryExpression.op_shiftRight) {
            return operand(left)
                    .flatMap(a -> operand(right).flatMap(b -> integers().shift(operator, a, b, type)));
        } else if (operand(left).isEmpty()) {
            return Optional.empty();
        }
        Arithmetic arithmetic = Arithmetic.of(semantics);
        Type common =
                right == null ? Type.UNKNOWN : arithmetic.common(arithmetic.promoted(left), arithmetic.promoted(right));
        return converted(left, common)
                .flatMap(a -> converted(right, common).flatMap(b -> integers().apply(operator, a, b, common)));
    }

    private Optional<BigInteger> sizeOf(Type type) {
        return Layouts.of(semantics).sizeOf(type).stream()
                .mapToObj(BigInteger::valueOf)
                .findFirst();
    }

    private Optional<BigInteger> alignmentOf(IASTTypeIdExpression query) {
        // On 32-bit x86, GNU's __alignof__ gives the preferred alignment, which can be more than the required one.
        boolean asksPreferred = semantics.target() == Target.I386_LINUX
                && semantics.paste().quote(query).startsWith("__");
        return Layouts.of(semantics).alignmentOf(query.getTypeId()).stream()
                .filter(alignment -> !asksPreferred)
                .mapToObj(BigInteger::valueOf)
                .findFirst();
    }

    private Optional<BigInteger> operand(@Nullable IASTExpression expression) {
        return semantics.constants().valueOf(expression);
    }

    private IntegerOperators integers() {
        return new IntegerOperators(semantics.target());
    }
}
