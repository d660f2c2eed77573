package dev.cgloss.topics.arrays;

import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.topics.Edits;
import dev.cgloss.topics.Match;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;

/** Fills the slots by which this family's pages refer to a thing that may have no name. */
final class Subjects {
    private Subjects() {}

    /** Sets {@code subject} to the page's phrase {@code named} or {@code unnamed}. */
    static Match naming(Match match, IASTDeclarator declarator) {
        return naming(match, Names.declaredBy(declarator).toString());
    }

    static Match naming(Match match, String name) {
        return match.with("name", name).withPhrase("subject", name.isEmpty() ? "unnamed" : "named");
    }

    /** A node's text, in parentheses unless a subscript could follow it as it is. */
    static String asPostfix(IASTExpression expression, Edits edits) {
        boolean bindsTightly = expression instanceof IASTIdExpression
                || expression instanceof IASTLiteralExpression
                || expression instanceof IASTFieldReference
                || expression instanceof IASTArraySubscriptExpression
                || expression instanceof IASTFunctionCallExpression
                || Nodes.isUnary(expression, IASTUnaryExpression.op_bracketedPrimary);
        return bindsTightly ? edits.text(expression) : "(" + edits.text(expression) + ")";
    }
}
