package dev.cgloss.source;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The editions of both languages, oldest first within each. */
public enum Standard {
    C89(Language.C, "89"),
    C99(Language.C, "99"),
    C11(Language.C, "11"),
    C17(Language.C, "17"),
    C23(Language.C, "23"),
    CPP98(Language.CPP, "98"),
    CPP11(Language.CPP, "11"),
    CPP14(Language.CPP, "14"),
    CPP17(Language.CPP, "17"),
    CPP20(Language.CPP, "20"),
    CPP23(Language.CPP, "23");

    private final Language language;
    private final String year;

    Standard(Language language, String year) {
        this.language = language;
        this.year = year;
    }

    public static List<Standard> of(Language language) {
        return Arrays.stream(values()).filter(s -> s.language == language).toList();
    }

    public static Optional<Standard> withId(String id) {
        return Arrays.stream(values()).filter(s -> s.id().equals(id)).findFirst();
    }

    public Language language() {
        return language;
    }

    /** Two digits, as in the name. */
    public String year() {
        return year;
    }

    public String id() {
        return language.id() + year;
    }

    public String label() {
        return language.label() + year;
    }

    public boolean isCpp() {
        return language == Language.CPP;
    }

    /** False across languages: C23 is not at least C++98. */
    public boolean atLeast(Standard other) {
        return language == other.language && compareTo(other) >= 0;
    }

    /** False across languages: C89 is not before C++11. */
    public boolean before(Standard other) {
        return language == other.language && compareTo(other) < 0;
    }

    @Override
    public String toString() {
        return id();
    }
}
