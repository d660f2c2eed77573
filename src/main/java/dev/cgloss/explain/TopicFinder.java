package dev.cgloss.explain;

import dev.cgloss.semantics.Semantics;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Matchers;
import dev.cgloss.topics.TopicWalk;
import dev.cgloss.topics.catalog.Catalog;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Runs a catalog's matchers over a paste, and returns their findings worded and ranked. */
final class TopicFinder {
    private final Catalog catalog;
    private final TopicWalk walk;
    private final BiConsumer<String, RuntimeException> onFailure;

    TopicFinder(Catalog catalog, BiConsumer<String, RuntimeException> onFailure) {
        Map<String, Matcher> matchers = new LinkedHashMap<>();
        catalog.pages().forEach(page -> matchers.put(page.id(), Matchers.of(page)));
        this.catalog = catalog;
        this.walk = new TopicWalk(matchers);
        this.onFailure = onFailure;
    }

    List<Finding> findIn(Semantics semantics) {
        List<Finding> findings = new ArrayList<>();
        walk.run(semantics, onFailure).forEach((topic, matches) -> {
            FindingWriter writer = new FindingWriter(semantics.paste(), catalog.page(topic));
            try {
                // A macro that uses its argument twice yields the same finding twice.
                findings.addAll(matches.stream().map(writer::write).distinct().toList());
            } catch (RuntimeException e) {
                onFailure.accept(topic, e);
            }
        });
        findings.sort(Ranking.mostImportantFirst(catalog));
        return List.copyOf(findings);
    }
}
