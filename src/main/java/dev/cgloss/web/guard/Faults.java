package dev.cgloss.web.guard;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;

/** Logs where cgloss went wrong, but never an exception's message, which could quote a paste. */
public final class Faults {
    private static final Logger LOG = LoggerFactory.getLogger(Faults.class);
    private static final int FRAMES = 20;

    private Faults() {}

    public static void log(Throwable fault) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(fault);
        String frames = Arrays.stream(cause.getStackTrace())
                .limit(FRAMES)
                .map(frame -> "\n\tat " + frame)
                .collect(Collectors.joining());
        LOG.error("A request failed with {}{}", cause.getClass().getName(), frames);
    }
}
