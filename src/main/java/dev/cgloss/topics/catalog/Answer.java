package dev.cgloss.topics.catalog;

import java.util.List;
import java.util.Locale;

/**
 * What a compiler did with a piece of code.
 *
 * @param lines the lines that its strict mode named while refusing the code
 */
public record Answer(Outcome outcome, List<Integer> lines) {

    public enum Outcome {
        /** Accepted even with {@code -pedantic-errors}. */
        ACCEPTS,
        /** Refused with {@code -pedantic-errors}, accepted without a word by default. */
        TOLERATES,
        /** Refused with {@code -pedantic-errors}, accepted with a warning by default. */
        WARNS,
        /** Refused either way. */
        REFUSES;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
