package dev.cgloss.web.guard;

import dev.cgloss.worker.Traces;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs where a request went wrong, with no word of its paste. */
public final class Faults {
    private static final Logger LOG = LoggerFactory.getLogger(Faults.class);

    private Faults() {}

    public static void log(Throwable fault) {
        LOG.error("A request failed with {}", Traces.of(fault));
    }
}
