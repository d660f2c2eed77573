package dev.cgloss.worker;

import java.time.Duration;
import java.util.List;

/**
 * How the workers are run.
 *
 * @param count how many JVMs, the spare among them
 * @param queue how many pastes may wait for a worker; half of them may be one client's
 * @param javaOptions added to each worker's command line, where they override the usual ones
 */
public record WorkerSettings(int count, int heapMegabytes, Duration deadline, int queue, List<String> javaOptions) {
    private static final int PATIENCE = 5;

    public WorkerSettings {
        if (count < 2) {
            throw new IllegalArgumentException("cgloss.workers.count has to be at least 2, since one is the spare");
        }
        if (heapMegabytes < 32) {
            throw new IllegalArgumentException("cgloss.workers.heap has to be at least 32MB");
        }
        if (deadline.toMillis() < 1) {
            throw new IllegalArgumentException("cgloss.deadline has to be a time such as 3s");
        }
        if (queue < 2) {
            throw new IllegalArgumentException("cgloss.workers.queue has to be at least 2");
        }
    }

    /** One for each core, from two to four, and the spare. */
    public static int usualCount() {
        return Math.max(2, Math.min(4, Runtime.getRuntime().availableProcessors())) + 1;
    }

    /** How long a paste waits for a worker, or in one for the processor, before the server calls itself busy. */
    Duration patience() {
        return deadline.multipliedBy(PATIENCE);
    }
}
