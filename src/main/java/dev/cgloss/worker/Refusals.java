package dev.cgloss.worker;

import dev.cgloss.source.RefusedInputException;
import java.math.BigDecimal;
import java.time.Duration;

/** The limits that only a process can hold a paste to, in words for the reader. */
final class Refusals {
    private static final String ADVICE = " Look for a template or macro that never ends, or send a smaller part.";

    private Refusals() {}

    static RefusedInputException tooSlow(Duration deadline) {
        String seconds =
                BigDecimal.valueOf(deadline.toMillis(), 3).stripTrailingZeros().toPlainString();
        return tooCostly("Reading this code takes longer than the time limit of " + seconds + " s." + ADVICE);
    }

    static RefusedInputException outOfMemory(int heapMegabytes) {
        return tooCostly("Reading this code takes more than the memory limit of " + heapMegabytes + " MB." + ADVICE);
    }

    static RefusedInputException tooMuchToSay() {
        return tooCostly("The explanation of this code is larger than the limit of " + Wire.MOST_MEBIBYTES
                + " MiB. Send a smaller part of it.");
    }

    static RefusedInputException failed() {
        return tooCostly("cgloss failed while reading this code, which says nothing about the code itself. "
                + "Try a smaller part of it.");
    }

    private static RefusedInputException tooCostly(String message) {
        return new RefusedInputException(RefusedInputException.Reason.TOO_COSTLY, message);
    }
}
