package dev.cgloss.trials;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrashesTest {
    @Test
    void aKillLosesNoAcknowledgedLinkAndLeavesNoWorker(@TempDir Path dataDir) throws IOException {
        assertThat(Crashes.run(Server.classes(), dataDir, 1)).isEmpty();
    }
}
