package dev.cgloss.lenses.calls;

import dev.cgloss.source.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One overload resolution. All texts are plain.
 *
 * @param outcome chosen, ambiguous, none or unknown
 * @param chosen the declaration that is reached; null if none is, or if it is implicit or the library's
 * @param arguments each as a category and a type
 */
public record ResolvedCall(
        Range range, String outcome, @Nullable Range chosen, List<String> arguments, List<Contender> candidates) {

    /**
     * One candidate.
     *
     * @param range its name; for one that is implicit or the library's, the call
     * @param viable null if that cannot be told
     * @param deduced a template's arguments, such as {@code T = int}
     */
    public record Contender(
            Range range,
            String signature,
            @Nullable Boolean viable,
            boolean wins,
            String reason,
            List<String> deduced) {}
}
