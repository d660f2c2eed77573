package dev.cgloss.topics.arrays;

import dev.cgloss.semantics.Blocks;
import dev.cgloss.semantics.Decay;
import dev.cgloss.semantics.Expressions;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;

/** Finds a named array that turns into a pointer to its first element, other than to be subscripted. */
final class ArrayToPointerDecay implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTIdExpression.class, this::array);
        on.node(IASTFieldReference.class, this::array);
        on.node(IASTArraySubscriptExpression.class, this::array);
    }

    private void array(IASTExpression array, Semantics semantics, Findings findings) {
        Type type = semantics.typeOf(array);
        IASTNode user = Nodes.user(array);
        if (!type.isArray()
                || type.alias() != null
                || user instanceof IASTArraySubscriptExpression
                || (Nodes.isUnary(user, IASTUnaryExpression.op_star) && Expressions.isUnevaluated(user))
                || !Decay.happensTo(array, semantics).isYes()) {
            return;
        }
        findings.report(variantOf(array, user, semantics), array)
                .with("name", array)
                .with("array", type)
                .with("pointer", type.decayed());
    }

    private String variantOf(IASTExpression array, IASTNode user, Semantics semantics) {
        if (Blocks.isCondition(array)) {
            return semantics.paste().tokens().positions().touchesMacro(array) ? "value" : "tested";
        } else if (Nodes.isBinary(user, IASTBinaryExpression.op_plus)
                || Nodes.isBinary(user, IASTBinaryExpression.op_minus)) {
            return "arithmetic";
        } else if (user instanceof IASTBinaryExpression test
                && (test.getOperator() == IASTBinaryExpression.op_equals
                        || test.getOperator() == IASTBinaryExpression.op_notequals)
                && semantics.typeOf(test.getOperand1()).isArray()
                && semantics.typeOf(test.getOperand2()).isArray()) {
            return "compared";
        }
        return user instanceof IASTFunctionCallExpression ? "argument" : "value";
    }
}
