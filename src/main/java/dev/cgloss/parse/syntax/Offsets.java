package dev.cgloss.parse.syntax;

import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;

/** A node's range in CDT's own offsets, the ones that its tokens carry. */
final class Offsets {
    private Offsets() {}

    static int start(IASTNode node) {
        return ((ASTNode) node).getOffset();
    }

    static int end(IASTNode node) {
        return start(node) + length(node);
    }

    static int length(IASTNode node) {
        return ((ASTNode) node).getLength();
    }

    static <T extends IASTNode> T place(T node, int start, int end) {
        ((ASTNode) node).setOffsetAndLength(start, end - start);
        return node;
    }

    static <T extends IASTNode> T placeOver(T node, IASTNode other) {
        return place(node, start(other), end(other));
    }
}
