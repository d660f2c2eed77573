package dev.cgloss.topics.arrays;

import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;

/** Finds a subscript with the index before the brackets. */
final class SubscriptCommutes implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTArraySubscriptExpression.class, this::subscript);
    }

    private void subscript(IASTArraySubscriptExpression subscript, Semantics semantics, Findings findings) {
        if (!(subscript.getArgument() instanceof IASTExpression array)) {
            return;
        }
        IASTExpression index = Nodes.bare(subscript.getArrayExpression());
        Type outside = semantics.typeOf(index);
        Type inside = semantics.typeOf(array).decayed();
        // An integer variable with an unknown subscript is more often a mistake than this trick.
        boolean swapped = inside.isPointer()
                ? outside.isInteger() || outside.isEnum() || (outside.isOpaque() && !semantics.isCpp())
                : inside.isOpaque() && outside.isInteger() && index instanceof IASTLiteralExpression;
        if (swapped) {
            findings.report("swapped", subscript)
                    .with("whole", subscript)
                    .with("array", array)
                    .with("index", index)
                    .fix(
                            "swap",
                            edits -> edits.replace(
                                    subscript, Subjects.asPostfix(array, edits) + "[" + edits.text(index) + "]"));
        }
    }
}
