package dev.cgloss.semantics;

import dev.cgloss.parse.syntax.Construct;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTSimpleTypeConstructorExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPVariable;
import org.jspecify.annotations.Nullable;

/** Evaluates floating constants. A {@code long double} gets a {@code double}'s precision, and only a finite value counts. */
record FloatingConstants(Semantics semantics) {

    Optional<Double> valueOf(IASTExpression expression) {
        Type type = semantics.typeOf(expression);
        return !type.isFloating() || semantics.paste().isSynthetic(expression)
                ? Optional.empty()
                : compute(expression, type).map(value -> rounded(value, type)).filter(Double::isFinite);
    }

    /** An integer or floating constant, converted to a floating type. */
    Optional<Double> converted(@Nullable IASTExpression operand, Type type) {
        Constants constants = semantics.constants();
        return constants
                .floatingValueOf(operand)
                .map(value -> rounded(value, type))
                .or(() -> constants
                        .valueOf(operand)
                        .map(value -> type.is(Builtin.FLOAT) ? (double) value.floatValue() : value.doubleValue()));
    }

    private Optional<Double> compute(IASTExpression expression, Type type) {
        if (expression instanceof IASTLiteralExpression literal) {
            return Literals.floatingValueOf(literal);
        } else if (expression instanceof IASTIdExpression) {
            return Names.referredToBy(expression)
                    .filter(binding -> (binding instanceof ICPPVariable variable && variable.isConstexpr())
                            || semantics.paste().constructs().has(Construct.C_CONSTEXPR, binding))
                    .flatMap(semantics.declarations()::ownDeclaratorOf)
                    .map(IASTDeclarator::getInitializer)
                    .flatMap(Nodes::soleValueOf)
                    .flatMap(value -> converted(value, type));
        } else if (Nodes.isUnary(expression, IASTUnaryExpression.op_minus)
                || Nodes.isUnary(expression, IASTUnaryExpression.op_plus)) {
            return converted(((IASTUnaryExpression) expression).getOperand(), type)
                    .map(value -> Nodes.isUnary(expression, IASTUnaryExpression.op_minus) ? -value : value);
        } else if (expression instanceof IASTBinaryExpression binary) {
            return converted(binary.getOperand1(), type)
                    .flatMap(a -> converted(binary.getOperand2(), type).map(b -> switch (binary.getOperator()) {
                        case IASTBinaryExpression.op_plus -> a + b;
                        case IASTBinaryExpression.op_minus -> a - b;
                        case IASTBinaryExpression.op_multiply -> a * b;
                        case IASTBinaryExpression.op_divide -> a / b;
                        default -> Double.NaN;
                    }));
        } else if (expression instanceof IASTConditionalExpression choice) {
            return semantics
                    .constants()
                    .valueOf(choice.getLogicalConditionExpression())
                    .flatMap(test -> converted(
                            test.signum() != 0
                                    ? choice.getPositiveResultExpression()
                                    : choice.getNegativeResultExpression(),
                            type));
        } else if (expression instanceof IASTCastExpression cast) {
            return converted(cast.getOperand(), type);
        }
        return expression instanceof ICPPASTSimpleTypeConstructorExpression cast
                ? Nodes.soleValueOf(cast.getInitializer()).flatMap(value -> converted(value, type))
                : Optional.empty();
    }

    private static double rounded(double value, Type type) {
        return type.is(Builtin.FLOAT) ? (double) (float) value : value;
    }
}
