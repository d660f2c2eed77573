package dev.cgloss.topics.catalog;

import java.util.Locale;

/** What one standard says about a piece of code, from the mildest to the gravest. */
public enum Verdict {
    STANDARD,
    UNDEFINED,
    EXTENSION,
    ERROR;

    /** Whether a compiler in its strict mode has to accept such code. */
    public boolean isWellFormed() {
        return this == STANDARD || this == UNDEFINED;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
