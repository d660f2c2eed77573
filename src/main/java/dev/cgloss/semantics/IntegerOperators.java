package dev.cgloss.semantics;

import dev.cgloss.source.Target;
import java.math.BigInteger;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;

/** Integer arithmetic on values that are converted already. What overflows or divides by zero has no result. */
public record IntegerOperators(Target target) {

    public Optional<BigInteger> shift(int operator, BigInteger value, BigInteger by, Type type) {
        long width = type.builtin().map(b -> b.size(target) * Byte.SIZE).orElse(0);
        return by.signum() < 0 || by.compareTo(BigInteger.valueOf(width)) >= 0
                ? Optional.empty()
                : wrap(
                        value.shiftLeft(operator == IASTBinaryExpression.op_shiftLeft ? by.intValue() : -by.intValue()),
                        type);
    }

    public Optional<BigInteger> apply(int operator, BigInteger a, BigInteger b, Type type) {
        return switch (operator) {
            case IASTBinaryExpression.op_plus -> result(a.add(b), type);
            case IASTBinaryExpression.op_minus -> result(a.subtract(b), type);
            case IASTBinaryExpression.op_multiply -> result(a.multiply(b), type);
            case IASTBinaryExpression.op_divide -> b.signum() == 0 ? Optional.empty() : result(a.divide(b), type);
            case IASTBinaryExpression.op_modulo -> b.signum() == 0 ? Optional.empty() : result(a.remainder(b), type);
            case IASTBinaryExpression.op_binaryAnd -> Optional.of(a.and(b));
            case IASTBinaryExpression.op_binaryOr -> Optional.of(a.or(b));
            case IASTBinaryExpression.op_binaryXor -> Optional.of(a.xor(b));
            case IASTBinaryExpression.op_lessThan -> truth(a.compareTo(b) < 0);
            case IASTBinaryExpression.op_lessEqual -> truth(a.compareTo(b) <= 0);
            case IASTBinaryExpression.op_greaterThan -> truth(a.compareTo(b) > 0);
            case IASTBinaryExpression.op_greaterEqual -> truth(a.compareTo(b) >= 0);
            case IASTBinaryExpression.op_equals -> truth(a.equals(b));
            case IASTBinaryExpression.op_notequals -> truth(!a.equals(b));
            default -> Optional.empty();
        };
    }

    /** Unsigned arithmetic wraps; signed arithmetic must fit. */
    Optional<BigInteger> result(BigInteger exact, Type type) {
        boolean signed = type.builtin().filter(b -> b.isSigned(target)).isPresent();
        return wrap(exact, type).filter(wrapped -> !signed || wrapped.equals(exact));
    }

    public Optional<BigInteger> wrap(BigInteger value, Type type) {
        if (type.is(Builtin.BOOL)) {
            return truth(value.signum() != 0);
        }
        return type.builtin()
                .filter(Builtin::isInteger)
                .map(integer -> value.subtract(integer.min(target))
                        .mod(BigInteger.ONE.shiftLeft(integer.size(target) * Byte.SIZE))
                        .add(integer.min(target)));
    }

    static Optional<BigInteger> truth(boolean holds) {
        return Optional.of(holds ? BigInteger.ONE : BigInteger.ZERO);
    }
}
