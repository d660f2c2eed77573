package dev.cgloss.topics;

import dev.cgloss.parse.Paste;
import dev.cgloss.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTNode;

/** Collects what one matcher finds in one paste. */
public final class Findings {
    private final Paste paste;
    private final List<Match> matches = new ArrayList<>();

    Findings(Paste paste) {
        this.paste = paste;
    }

    /** Reports a variant of the matcher's topic at a node. A node of the library model is not reported. */
    public Match report(String variant, IASTNode at) {
        return paste.spanOf(at)
                .map(span -> report(variant, span))
                .orElseGet(() -> new Match(paste, variant, Span.at(0)));
    }

    public Match report(String variant, Span at) {
        Match match = new Match(paste, variant, at);
        matches.add(match);
        return match;
    }

    List<Match> matches() {
        return matches;
    }
}
