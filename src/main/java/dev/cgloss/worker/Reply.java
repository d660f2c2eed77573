package dev.cgloss.worker;

import dev.cgloss.explain.Explanation;
import dev.cgloss.source.RefusedInputException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A worker's answer to one snippet: an explanation or a refusal.
 *
 * @param faults for the log: where cgloss went wrong, with no word of the paste
 * @param spent whether the worker is unfit for another paste
 */
record Reply(@Nullable Explanation explanation, @Nullable Refusal refusal, List<String> faults, boolean spent) {

    record Refusal(RefusedInputException.Reason reason, String message) {}

    static Reply refusing(RefusedInputException refusal, List<String> faults, boolean spent) {
        return new Reply(null, new Refusal(refusal.reason(), String.valueOf(refusal.getMessage())), faults, spent);
    }

    Explanation orThrow() {
        if (refusal != null) {
            throw new RefusedInputException(refusal.reason(), refusal.message());
        }
        return Objects.requireNonNull(explanation);
    }
}
