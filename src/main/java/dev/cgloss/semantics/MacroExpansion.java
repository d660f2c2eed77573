package dev.cgloss.semantics;

import dev.cgloss.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One outermost use of a macro of the paste, expanded a step at a time.
 *
 * @param result null if the expansion could not be followed to its end; the last step then says why
 */
public record MacroExpansion(
        String name, Span span, List<Step> steps, @Nullable String result) {

    public enum Action {
        /** The details are {@code parameter = argument}. */
        SPLIT,
        REPLACE,
        /** The same, for a macro found by rescanning or in an argument. */
        REPLACE_INNER,
        /** The details are the strings that were made. */
        STRINGIFY,
        /** The details are the two tokens. */
        PASTE,
        /** {@code __LINE__} or {@code __COUNTER__}. */
        BUILT_IN,
        LEAVE_RECURSIVE,
        LEAVE_UNSEEN,
        STOP_WRONG_COUNT,
        STOP_UNCLOSED,
        STOP_BAD_PASTE,
        STOP_UNSEEN,
        STOP_TOO_LONG
    }

    /** What is done about which macro, and the whole text after it. */
    public record Step(Action action, String macro, List<String> details, String text) {}
}
