package dev.cgloss.topics.catalog;

import java.util.List;
import java.util.Map;

/** A value that a matcher hands to a sentence of its page. */
public sealed interface Slot {
    /** Text from or about the paste. It never becomes markup. */
    record Text(String text) implements Slot {}

    /** Pieces of code, worded as "`a`, `b` and `c`". */
    record CodeList(List<String> items) implements Slot {}

    /** One of the page's own phrases, by name. */
    record Phrase(String name) implements Slot {}

    /** Several phrases with semicolons between them, for when each speaks of something else. */
    record Clauses(List<Clause> items) implements Slot {}

    /** A phrase, and the values for its own slots. */
    record Clause(String phrase, Map<String, Slot> slots) {}
}
