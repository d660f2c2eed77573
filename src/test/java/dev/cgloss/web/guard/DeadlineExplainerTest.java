package dev.cgloss.web.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.cgloss.explain.Explainer;
import dev.cgloss.source.RefusedInputException;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import dev.cgloss.web.http.Refusal;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

class DeadlineExplainerTest {
    private static final Snippet SNIPPET = Snippet.of("int secret;", Standard.C17);

    @Test
    void givesUpOnAPasteThatNeverEndsAndSaysWhenNoThreadIsLeft() {
        Semaphore end = new Semaphore(0);
        Explainer endless = snippet -> {
            end.acquireUninterruptibly();
            throw Snippet.tooLarge();
        };
        try (DeadlineExplainer explainer = new DeadlineExplainer(endless, Duration.ofMillis(20), 1)) {
            assertThat(explainer.isStuck()).isFalse();
            assertThatThrownBy(() -> explainer.explain(SNIPPET))
                    .hasMessageContaining("time limit")
                    .isInstanceOfSatisfying(
                            RefusedInputException.class,
                            e -> assertThat(Refusal.of(e).status().value()).isEqualTo(422));

            assertThat(explainer.isStuck()).isTrue();
            assertThatThrownBy(() -> explainer.explain(SNIPPET)).isInstanceOfSatisfying(TryLaterException.class, e -> {
                assertThat(Refusal.of(e).status().value()).isEqualTo(503);
                assertThat(Refusal.of(e).headers().getFirst("Retry-After")).isEqualTo("5");
            });

            end.release();
            await().atMost(Duration.ofMinutes(1)).until(() -> !explainer.isStuck());
        }
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void turnsAFaultIntoARefusalWithoutQuotingThePaste(CapturedOutput log) {
        Explainer faulty = snippet -> {
            throw new IllegalStateException(snippet.code());
        };
        try (DeadlineExplainer explainer = new DeadlineExplainer(faulty, Duration.ofMinutes(1), 1)) {
            assertThatThrownBy(() -> explainer.explain(SNIPPET))
                    .isInstanceOf(RefusedInputException.class)
                    .hasMessageNotContaining("secret");
        }
        assertThat(log.getAll()).contains("IllegalStateException").doesNotContain("secret");
    }
}
