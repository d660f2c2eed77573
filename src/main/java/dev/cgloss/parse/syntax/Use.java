package dev.cgloss.parse.syntax;

import dev.cgloss.parse.SyntheticToken;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;

/**
 * One occurrence of a construct, in CDT's offsets.
 *
 * @param anchor an offset inside the node that the construct belongs to, or {@link #NO_NODE}
 */
record Use(Construct kind, int start, int end, int anchor) {
    static final int NO_NODE = -1;

    static Use of(Construct kind, IASTNode node) {
        ASTNode located = (ASTNode) node;
        return new Use(kind, located.getOffset(), located.getOffset() + located.getLength(), located.getOffset());
    }

    IToken asToken() {
        return SyntheticToken.at(start, end, IToken.tIDENTIFIER, kind.name());
    }
}
