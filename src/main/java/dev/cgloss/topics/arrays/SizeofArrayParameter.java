package dev.cgloss.topics.arrays;

import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;

/** Finds {@code sizeof} of a parameter that looks like an array and is a pointer. */
final class SizeofArrayParameter implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTUnaryExpression.class, this::size);
    }

    private void size(IASTUnaryExpression size, Semantics semantics, Findings findings) {
        if (!Nodes.isUnary(size, IASTUnaryExpression.op_sizeof)) {
            return;
        }
        IASTDeclarator parameter = Names.referredToBy(size.getOperand())
                .flatMap(semantics.declarations()::declaratorOf)
                .filter(Declarations::isParameter)
                .orElse(null);
        Type written =
                parameter == null ? Type.UNKNOWN : semantics.declarations().writtenType(parameter);
        if (!written.isArray() || written.alias() != null) {
            return;
        }
        boolean counts = Nodes.user(size) instanceof IASTBinaryExpression division
                && division.getOperator() == IASTBinaryExpression.op_divide
                && Nodes.isWithin(size, division.getOperand1());
        Match match = findings.report(counts ? "length" : "size", size)
                .with("name", Nodes.bare(size.getOperand()))
                .with("pointer", written.decayed())
                .with("array", written)
                .with("size", semantics.target().pointerSize());
        if (written.bound().isPresent()
                && (written.innermostElement().isArithmetic()
                        || written.element().isPointer())
                && written.isSpellable()) {
            match.fix("measure-type", edits -> edits.replace(size, "sizeof(" + written + ")"));
        }
    }
}
