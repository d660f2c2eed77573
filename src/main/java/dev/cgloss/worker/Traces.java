package dev.cgloss.worker;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Says where cgloss went wrong, but never with an exception's message, which could quote a paste. */
public final class Traces {
    private static final int FRAMES = 20;

    private Traces() {}

    public static String of(Throwable fault) {
        Throwable cause = rootOf(fault);
        return Arrays.stream(cause.getStackTrace())
                .limit(FRAMES)
                .map(frame -> "\n\tat " + frame)
                .collect(Collectors.joining("", cause.getClass().getName(), ""));
    }

    private static Throwable rootOf(Throwable fault) {
        Throwable cause = fault.getCause();
        return cause == null ? fault : rootOf(cause);
    }
}
