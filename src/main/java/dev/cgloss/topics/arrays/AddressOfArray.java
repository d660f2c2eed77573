package dev.cgloss.topics.arrays;

import dev.cgloss.semantics.Expressions;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;

/** Finds {@code &a} for an array, and the step past it that is built on that. */
final class AddressOfArray implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTUnaryExpression.class, this::address);
    }

    private void address(IASTUnaryExpression address, Semantics semantics, Findings findings) {
        if (!Nodes.isUnary(address, IASTUnaryExpression.op_amper)) {
            return;
        }
        Type array = semantics.typeOf(address.getOperand());
        if (!array.isArray()
                || array.alias() != null
                || !semantics.typeOf(address).isPointer()) {
            return;
        }
        IASTNode user = Nodes.user(address);
        boolean steps = user instanceof IASTBinaryExpression sum
                && sum.getOperator() == IASTBinaryExpression.op_plus
                && isOne(sum.getOperand2(), semantics);
        boolean subscripts =
                user instanceof IASTArraySubscriptExpression element && isOne(element.getArgument(), semantics);
        Match match;
        if (Nodes.bare(address.getOperand()) instanceof IASTArraySubscriptExpression || !(steps || subscripts)) {
            match = findings.report("address", address);
        } else if (subscripts || Nodes.isUnary(Nodes.user(user), IASTUnaryExpression.op_star)) {
            IASTNode end = subscripts ? user : Nodes.user(user);
            match = findings.report("end", end).with("whole", end);
            offerElementArithmetic(match, end, address.getOperand());
        } else {
            match = findings.report("step", user).with("whole", user);
        }
        match.with("name", address.getOperand())
                .with("array", array)
                .with("pointer", array.pointer())
                .with("first", array.decayed());
    }

    private void offerElementArithmetic(Match match, IASTNode end, IASTExpression array) {
        IASTNode user = Nodes.user(end);
        if (!Nodes.isUnary(user, IASTUnaryExpression.op_amper) && !Expressions.isUnevaluated(end)) {
            match.fix(
                    "count-elements",
                    edits -> edits.replace(
                            end, "(%1$s + sizeof %1$s / sizeof %1$s[0])".formatted(Subjects.asPostfix(array, edits))));
        }
    }

    private boolean isOne(IASTNode node, Semantics semantics) {
        return node instanceof IASTExpression value
                && semantics.constants().longValueOf(value).orElse(0) == 1;
    }
}
