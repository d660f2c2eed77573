package dev.cgloss.explain;

import dev.cgloss.topics.catalog.Catalog;
import dev.cgloss.topics.catalog.Frequency;
import java.util.Comparator;

/** Leads with the answer: faults, then surprises, then notes, and within each the rare before the commonplace. */
final class Ranking {
    private Ranking() {}

    static Comparator<Finding> mostImportantFirst(Catalog catalog) {
        return Comparator.comparingInt(Ranking::tier)
                .thenComparing(finding -> frequency(finding, catalog))
                .thenComparingInt(finding -> finding.range().startLine())
                .thenComparingInt(finding -> finding.range().startColumn())
                .thenComparing(Finding::topic);
    }

    private static int tier(Finding finding) {
        return switch (finding.kind()) {
            case ERROR, UNDEFINED -> 0;
            case EXTENSION, PITFALL -> 1;
            case NOTE -> 2;
        };
    }

    private static Frequency frequency(Finding finding, Catalog catalog) {
        return catalog.page(finding.topic()).variant(finding.variant()).frequency();
    }
}
