package dev.cgloss.semantics;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** CDT's resolver throws on some broken or unusual code. Here that means "unknown", like any other gap. */
public final class Cdt {
    private Cdt() {}

    /** The answer to a question that runs CDT's code alone; null if CDT throws. */
    public static <T> @Nullable T ask(Supplier<@Nullable T> question) {
        try {
            return question.get();
        } catch (RuntimeException | AssertionError cdtGaveUp) {
            return null;
        }
    }
}
