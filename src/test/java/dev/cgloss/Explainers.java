package dev.cgloss;

import dev.cgloss.explain.Explainer;
import dev.cgloss.explain.InProcessExplainer;
import dev.cgloss.topics.catalog.Catalog;
import dev.cgloss.topics.catalog.TopicPage;
import java.util.List;

/** Explainers in which a matcher that throws fails the test. */
public final class Explainers {
    private Explainers() {}

    /** With the whole catalog. */
    public static Explainer strict() {
        return strict(Catalog.bundled());
    }

    /** With one topic alone. */
    public static Explainer strict(TopicPage page) {
        return strict(new Catalog(List.of(page)));
    }

    private static Explainer strict(Catalog catalog) {
        return new InProcessExplainer(catalog, (topic, failure) -> {
            throw new AssertionError("The matcher for " + topic + " threw", failure);
        });
    }
}
