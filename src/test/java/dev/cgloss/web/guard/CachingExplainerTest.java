package dev.cgloss.web.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.cgloss.Explainers;
import dev.cgloss.explain.Explainer;
import dev.cgloss.explain.Explanation;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CachingExplainerTest {
    private static final Snippet SNIPPET = Snippet.of("int x;", Standard.C17);

    private final AtomicInteger asked = new AtomicInteger();

    private void askTwice(RuntimeException failure) {
        Explainer cached = new CachingExplainer(snippet -> {
            asked.incrementAndGet();
            throw failure;
        });
        assertThatThrownBy(() -> cached.explain(SNIPPET)).isSameAs(failure);
        assertThatThrownBy(() -> cached.explain(SNIPPET)).isSameAs(failure);
    }

    @Test
    void aRunawayThatIsSentAgainIsNotReadAgain() {
        askTwice(Snippet.tooLarge());

        assertThat(asked).hasValue(1);
    }

    @Test
    void aBusyMomentIsNotRemembered() {
        askTwice(new TryLaterException(TryLaterException.Reason.SERVER_BUSY, "Busy.", 1));

        assertThat(asked).hasValue(2);
    }

    @Test
    void requestsForOnePasteShareOneReading() {
        Explanation explanation = Explainers.strict().explain(SNIPPET);
        CompletableFuture<Explanation> reading = new CompletableFuture<>();
        Explainer cached = new CachingExplainer(snippet -> {
            asked.incrementAndGet();
            return reading.join();
        });
        Queue<Explanation> answers = new ConcurrentLinkedQueue<>();
        List<Thread> readers = Stream.generate(() -> new Thread(() -> answers.add(cached.explain(SNIPPET))))
                .limit(5)
                .toList();

        readers.forEach(Thread::start);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> readers.stream().allMatch(reader -> reader.getState() == Thread.State.WAITING));
        reading.complete(explanation);

        await().atMost(Duration.ofMinutes(1)).until(() -> answers.size() == readers.size());
        assertThat(answers).containsOnly(explanation);
        assertThat(asked).hasValue(1);
    }
}
