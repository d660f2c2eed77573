package dev.cgloss.web.guard;

import dev.cgloss.explain.Explainer;
import dev.cgloss.explain.Explanation;
import dev.cgloss.source.RefusedInputException;
import dev.cgloss.source.Snippet;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Explains on a thread with a deep stack, and stops waiting at a deadline. The parser cannot be stopped, so an overdue
 * paste keeps its thread until it ends by itself.
 */
public final class DeadlineExplainer implements Explainer, AutoCloseable {
    private static final long STACK_BYTES = 64L << 20;
    private static final int RETRY_SECONDS = 5;

    private final Explainer delegate;
    private final Duration deadline;
    private final int threads;
    private final Semaphore freeThreads;
    private final AtomicInteger overdue = new AtomicInteger();
    private final ExecutorService pool = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(null, task, "explainer", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    public DeadlineExplainer(Explainer delegate, Duration deadline, int threads) {
        this.delegate = delegate;
        this.deadline = deadline;
        this.threads = threads;
        this.freeThreads = new Semaphore(threads, true);
    }

    @Override
    public Explanation explain(Snippet snippet) {
        try {
            if (!freeThreads.tryAcquire(deadline.toMillis(), TimeUnit.MILLISECONDS)) {
                throw busy();
            }
            return await(CompletableFuture.supplyAsync(() -> explainAndRelease(snippet), pool));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw busy();
        }
    }

    /** Whether every thread is held by a paste that is past its deadline. */
    public boolean isStuck() {
        return overdue.get() >= threads;
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    private Explanation explainAndRelease(Snippet snippet) {
        try {
            return delegate.explain(snippet);
        } finally {
            freeThreads.release();
        }
    }

    private Explanation await(CompletableFuture<Explanation> work) throws InterruptedException {
        try {
            return work.get(deadline.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            overdue.incrementAndGet();
            var unused = work.whenComplete((explanation, failure) -> overdue.decrementAndGet());
            throw unreadable("Reading this code takes longer than the time limit. "
                    + "Look for a template or macro that never ends, or send a smaller part.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RefusedInputException refusal) {
                throw refusal;
            }
            Faults.log(e);
            throw unreadable("cgloss failed while reading this code, which says nothing about the code itself. "
                    + "Try a smaller part of it.");
        }
    }

    private static RefusedInputException unreadable(String message) {
        return new RefusedInputException(RefusedInputException.Reason.TOO_COSTLY, message);
    }

    private static TryLaterException busy() {
        return new TryLaterException(
                TryLaterException.Reason.SERVER_BUSY, "The server is busy with other code.", RETRY_SECONDS);
    }
}
