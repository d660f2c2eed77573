package dev.cgloss.topics.catalog;

import dev.cgloss.source.Language;
import dev.cgloss.source.Standard;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Reads the pages' notation for a set of standards: {@code c}, {@code c++11..}, {@code c89, ..c++14}. */
final class Standards {
    private Standards() {}

    static Set<Standard> parse(String notation) {
        Set<Standard> standards = EnumSet.noneOf(Standard.class);
        for (String part : notation.split(",", -1)) {
            standards.addAll(parsePart(part.strip()));
        }
        return standards;
    }

    private static List<Standard> parsePart(String part) {
        for (Language language : Language.values()) {
            if (language.id().equals(part)) {
                return Standard.of(language);
            }
        }
        int dots = part.indexOf("..");
        if (dots < 0) {
            return List.of(one(part));
        }
        String first = part.substring(0, dots);
        String last = part.substring(dots + 2);
        return Standard.of(one(first.isEmpty() ? last : first).language()).stream()
                .filter(standard -> first.isEmpty() || standard.atLeast(one(first)))
                .filter(standard -> last.isEmpty() || one(last).atLeast(standard))
                .toList();
    }

    static Standard one(String id) {
        return Standard.withId(id).orElseThrow(() -> new IllegalArgumentException("unknown standard " + id));
    }
}
