package dev.cgloss.topics;

import dev.cgloss.semantics.Semantics;
import org.eclipse.cdt.core.dom.ast.IASTNode;

/** How a matcher says which nodes it wants from the walk. */
public interface Subscriptions {
    /**
     * Asks for every node of a type that is in the paste. Preprocessor directives and macro expansions are nodes too,
     * and the translation unit comes once.
     */
    <N extends IASTNode> void node(Class<N> type, Handler<? super N> handler);

    @FunctionalInterface
    interface Handler<N> {
        void match(N node, Semantics semantics, Findings findings);
    }
}
