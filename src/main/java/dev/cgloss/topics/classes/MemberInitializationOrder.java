package dev.cgloss.topics.classes;

import dev.cgloss.semantics.ConstructorDefinition;
import dev.cgloss.semantics.ConstructorDefinition.Entry;
import dev.cgloss.semantics.ConstructorDefinition.Target;
import dev.cgloss.topics.Edits;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Comparator;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;

/** Finds a member initializer list whose order is not the one in which its entries run. */
final class MemberInitializationOrder implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(
                ICPPASTFunctionDefinition.class,
                (definition, semantics, findings) -> ConstructorDefinition.of(definition, semantics)
                        .ifPresent(constructor -> list(constructor, findings)));
    }

    private void list(ConstructorDefinition constructor, Findings findings) {
        List<Entry> written = constructor.entries().stream()
                .filter(entry -> entry.position().isPresent())
                .toList();
        for (int i = 1; i < written.size(); i++) {
            Entry later = written.get(i - 1);
            Entry earlier = written.get(i);
            if (earlier.position().getAsInt() < later.position().getAsInt()) {
                Match match = Heads.report(earlier.target() == Target.BASE ? "base" : "members", constructor, findings)
                        .with("earlier", earlier.name())
                        .with("later", later.name());
                if (written.size() == constructor.entries().size()) {
                    match.fix("reorder", edits -> reorder(written, edits));
                }
                return;
            }
        }
    }

    private void reorder(List<Entry> written, Edits edits) {
        List<Entry> running = written.stream()
                .sorted(Comparator.comparingInt(entry -> entry.position().getAsInt()))
                .toList();
        for (int i = 0; i < written.size(); i++) {
            if (!written.get(i).equals(running.get(i))) {
                edits.replace(written.get(i).node(), edits.text(running.get(i).node()));
            }
        }
    }
}
