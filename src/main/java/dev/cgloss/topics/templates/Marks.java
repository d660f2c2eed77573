package dev.cgloss.topics.templates;

import dev.cgloss.parse.Paste;
import dev.cgloss.source.Span;
import org.eclipse.cdt.core.dom.ast.IASTNode;

/** Marks the head of a declaration, so that a long body is not lit up with it. */
final class Marks {
    private Marks() {}

    /** From the start of one node to the end of another. */
    static Span between(IASTNode first, IASTNode last, Paste paste) {
        Span start = paste.spanOf(first).orElseThrow();
        return paste.spanOf(last)
                .filter(end -> end.end() >= start.start())
                .map(end -> new Span(start.start(), end.end()))
                .orElse(start);
    }
}
