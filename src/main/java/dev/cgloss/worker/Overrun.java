package dev.cgloss.worker;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Judges a paste that is being read. Past the deadline it is a runaway only if it has had the processor for most of
 * that long, so that a crowded machine does not get honest code refused.
 */
final class Overrun {
    private final WorkerSettings settings;
    private final LongSupplier nanoTime;
    private final Supplier<Optional<Duration>> processorTime;
    private final long start;

    /** Taken at the first check, which most pastes do not last until. */
    private @Nullable Duration usedBefore;

    Overrun(WorkerSettings settings, LongSupplier nanoTime, Supplier<Optional<Duration>> processorTime) {
        this.settings = settings;
        this.nanoTime = nanoTime;
        this.processorTime = processorTime;
        this.start = nanoTime.getAsLong();
    }

    /** What to tell the reader, if it is time to stop. */
    Optional<RuntimeException> check() {
        Duration elapsed = Duration.ofNanos(nanoTime.getAsLong() - start);
        Duration used = processorTime.get().orElse(elapsed);
        if (usedBefore == null) {
            usedBefore = used;
        }
        Duration deadline = settings.deadline();
        Duration fairShare = deadline.multipliedBy(3).dividedBy(4);
        if (elapsed.compareTo(deadline) >= 0 && used.minus(usedBefore).compareTo(fairShare) >= 0) {
            return Optional.of(Refusals.tooSlow(deadline));
        }
        return elapsed.compareTo(settings.patience()) >= 0 ? Optional.of(new BusyException()) : Optional.empty();
    }
}
