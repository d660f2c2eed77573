package dev.cgloss.source;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the reader picked: nothing, a language, or one edition of it. */
public record StandardChoice(
        @Nullable Language language, @Nullable Standard standard) {
    public static final StandardChoice AUTO = new StandardChoice(null, null);

    private static final Map<String, String> OTHER_NAMES = Map.ofEntries(
            Map.entry("ansi", "c89"),
            Map.entry("c90", "c89"),
            Map.entry("c9x", "c99"),
            Map.entry("c1x", "c11"),
            Map.entry("c18", "c17"),
            Map.entry("c2x", "c23"),
            Map.entry("iso9899:1990", "c89"),
            Map.entry("iso9899:1999", "c99"),
            Map.entry("iso9899:2011", "c11"),
            Map.entry("iso9899:2017", "c17"),
            Map.entry("iso9899:2018", "c17"),
            Map.entry("iso9899:2024", "c23"),
            Map.entry("c++03", "c++98"),
            Map.entry("c++0x", "c++11"),
            Map.entry("c++1y", "c++14"),
            Map.entry("c++1z", "c++17"),
            Map.entry("c++2a", "c++20"),
            Map.entry("c++2b", "c++23"));

    public static StandardChoice of(Language language) {
        return new StandardChoice(language, null);
    }

    public static StandardChoice of(Standard standard) {
        return new StandardChoice(standard.language(), standard);
    }

    /** Reads any usual spelling, such as {@code C++17}, {@code cpp17}, {@code gnu11} or {@code -std=c2x}. */
    public static StandardChoice parse(@Nullable String spelling) {
        if (spelling == null || spelling.isBlank()) {
            return AUTO;
        }
        String id = normalize(spelling);
        if (id.equals("auto")) {
            return AUTO;
        }
        for (Language language : Language.values()) {
            if (language.id().equals(id)) {
                return of(language);
            }
        }
        return Standard.withId(id).map(StandardChoice::of).orElseThrow(() -> unknown(spelling));
    }

    private static String normalize(String spelling) {
        // An unescaped "c++17" in a query string arrives as "c  17".
        String id = spelling.toLowerCase(Locale.ROOT)
                .stripLeading()
                .replaceFirst("^(-std=|/std:)", "")
                .replaceFirst("^gnu", "c")
                .replaceFirst("^c(pp|xx| {2})", "c++")
                .replaceAll("[\\s_-]", "");
        return OTHER_NAMES.getOrDefault(id, id);
    }

    private static RefusedInputException unknown(String spelling) {
        String known = Arrays.stream(Standard.values()).map(Standard::id).collect(Collectors.joining(", "));
        return RefusedInputException.unknownValue("standard", spelling, "auto, c, c++, " + known);
    }

    public String id() {
        if (standard != null) {
            return standard.id();
        }
        return language == null ? "auto" : language.id();
    }

    @Override
    public String toString() {
        return id();
    }
}
