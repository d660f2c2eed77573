package dev.cgloss.lenses.expressions;

import dev.cgloss.parse.Paste;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.parser.IToken;

/** A token, the text of its two neighbours, and the innermost node that holds it. */
record PlacedToken(IToken token, String before, String after, IASTNode owner) {

    String text() {
        return token.getImage();
    }

    boolean follows(String... texts) {
        return List.of(texts).contains(before);
    }

    /** Whether it stands after the last token of a node. */
    boolean isPast(IASTNode node, Paste paste) {
        return paste.tokens()
                .after(node)
                .filter(next -> next.getOffset() <= token.getOffset())
                .isPresent();
    }
}
