package dev.cgloss.topics.catalog;

import java.util.Locale;

/** What a finding means for the reader, the most urgent first. */
public enum Kind {
    /** A mistake that this standard does not allow. */
    ERROR,
    /** If this runs, the behaviour is undefined. */
    UNDEFINED,
    /** Outside this standard, but offered on purpose by gcc or clang. */
    EXTENSION,
    /** Valid, and probably not what was meant. */
    PITFALL,
    /** Valid, and worth knowing. */
    NOTE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
