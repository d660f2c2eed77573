package dev.cgloss.parse.syntax;

import dev.cgloss.parse.SyntheticToken;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.parser.IToken;

/**
 * One occurrence of a construct, in CDT's offsets.
 *
 * @param anchor an offset inside the node that the construct belongs to, or {@link #NO_NODE}
 * @param unknownType whether CDT's type for that node is wrong
 */
record Use(Construct kind, int start, int end, int anchor, boolean unknownType) {
    static final int NO_NODE = -1;

    static Use of(Construct kind, IASTNode node) {
        return new Use(kind, Offsets.start(node), Offsets.end(node), Offsets.start(node), false);
    }

    Use withUnknownType() {
        return new Use(kind, start, end, anchor, true);
    }

    IToken asToken() {
        return SyntheticToken.at(start, end, IToken.tIDENTIFIER, kind.name());
    }
}
