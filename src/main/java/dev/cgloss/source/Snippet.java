package dev.cgloss.source;

import java.nio.charset.StandardCharsets;

/** A paste exactly as sent, with how the reader asked for it to be read. */
public record Snippet(String code, StandardChoice standard, Target target) {
    public static final int MAX_BYTES = 256 * 1024;

    public Snippet {
        if (code.length() > MAX_BYTES || code.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES) {
            throw tooLarge();
        }
    }

    public static Snippet of(String code, Standard standard) {
        return new Snippet(code, StandardChoice.of(standard), Target.DEFAULT);
    }

    public static RefusedInputException tooLarge() {
        return new RefusedInputException(
                RefusedInputException.Reason.TOO_LARGE,
                "The code is larger than the limit of 256 KiB. Send only the part that puzzles you.");
    }
}
