package dev.cgloss.topics.classes;

import dev.cgloss.semantics.Nodes;
import java.util.stream.IntStream;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;

/** A cautious test for the fixes that move code or make it {@code const}. */
final class Effects {
    private Effects() {}

    static boolean mayChangeSomething(IASTExpression expression) {
        return expression instanceof IASTFunctionCallExpression
                || Nodes.isAssignment(expression)
                || Nodes.isBinary(expression, IASTBinaryExpression.op_shiftLeft)
                || Nodes.isBinary(expression, IASTBinaryExpression.op_shiftRight)
                || IntStream.of(
                                IASTUnaryExpression.op_prefixIncr,
                                IASTUnaryExpression.op_prefixDecr,
                                IASTUnaryExpression.op_postFixIncr,
                                IASTUnaryExpression.op_postFixDecr)
                        .anyMatch(operator -> Nodes.isUnary(expression, operator));
    }
}
