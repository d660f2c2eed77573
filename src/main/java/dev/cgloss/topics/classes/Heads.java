package dev.cgloss.topics.classes;

import dev.cgloss.parse.Paste;
import dev.cgloss.parse.fragment.MadeUpNodes;
import dev.cgloss.semantics.ConstructorDefinition;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Span;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTNode;

/** What to mark of a class or a function. */
final class Heads {
    private static final int MOST_LINES = 12;

    private Heads() {}

    /** From one node through a later one, unless that is too long a stretch to take in. */
    static Optional<Span> stretch(IASTNode first, IASTNode last, Paste paste) {
        return paste.lastLineOf(last) - paste.lineOf(first) < MOST_LINES
                ? paste.spanOf(first).flatMap(start -> paste.spanOf(last).map(start::through))
                : Optional.empty();
    }

    /** Reports from a head through a part of what it heads, or else at that part alone. */
    static Match reportUpTo(String variant, IASTNode head, IASTNode part, Paste paste, Findings findings) {
        return stretch(head, part, paste)
                .map(span -> findings.report(variant, span))
                .orElseGet(() -> findings.report(variant, part));
    }

    /** Reports at a constructor's head, with as much of its list as fits. */
    static Match report(String variant, ConstructorDefinition constructor, Findings findings) {
        Paste paste = constructor.function().semantics().paste();
        IASTNode head = constructor.definition().getDeclarator();
        return constructor.entries().stream()
                .flatMap(entry -> stretch(head, entry.node(), paste).stream())
                .reduce((shorter, longer) -> longer)
                .map(span -> findings.report(variant, span))
                .orElseGet(() -> findings.report(variant, head))
                .with("owner", constructor.name());
    }

    /** Fills {@code owner} with a phrase for a class, which in a fragment may have no name. */
    static Match withOwner(Match match, Type owner, Semantics semantics) {
        boolean isNamed = semantics
                .records()
                .definitionOf(owner)
                .map(body -> body.getName().toString())
                .filter(name -> !MadeUpNodes.isMadeUpName(name))
                .isPresent();
        return isNamed && owner.isSpellable()
                ? match.withPhrase("each", "named").with("owner", owner)
                : match.withPhrase("each", "unnamed");
    }
}
