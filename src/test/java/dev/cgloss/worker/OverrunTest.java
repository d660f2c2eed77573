package dev.cgloss.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.source.RefusedInputException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class OverrunTest {
    private static final WorkerSettings SETTINGS = new WorkerSettings(2, 256, Duration.ofSeconds(3), 2, List.of());

    private Duration now = Duration.ZERO;

    /** Moves the clock until the paste is stopped, in a worker that has a history and gets this much of a core. */
    private RuntimeException stopped(@Nullable Integer percent) {
        Overrun overrun = new Overrun(
                SETTINGS,
                () -> now.toNanos(),
                () -> Optional.ofNullable(percent)
                        .map(share -> now.multipliedBy(share).dividedBy(100).plusHours(1)));
        while (overrun.check().isEmpty()) {
            now = now.plusMillis(100);
        }
        return overrun.check().orElseThrow();
    }

    @Test
    void aRunawayIsStoppedAtTheDeadline() {
        assertThat(stopped(100)).isInstanceOf(RefusedInputException.class).hasMessageContaining("time limit of 3 s");
        assertThat(now).hasSeconds(3);
    }

    @Test
    void aPasteOnACrowdedMachineGetsLonger() {
        assertThat(stopped(25)).isInstanceOf(RefusedInputException.class);
        assertThat(now).hasSeconds(9);
    }

    @Test
    void aPasteThatNeverGetsTheProcessorIsNotBlamed() {
        assertThat(stopped(1)).isInstanceOf(BusyException.class);
        assertThat(now).hasSeconds(15);
    }

    @Test
    void theClockDecidesWhereProcessorTimeIsUnknown() {
        assertThat(stopped(null)).isInstanceOf(RefusedInputException.class);
        assertThat(now).hasSeconds(3);
    }
}
