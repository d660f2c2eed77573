package dev.cgloss.web.guard;

import java.util.HashMap;
import java.util.Map;

/** Bounds the requests being served at one time, by their size, so that no client takes all the threads or the heap. */
public final class InFlight {
    /** What even an empty request counts as, for the thread that it holds. */
    private static final long LEAST = 64L << 10;

    /** Only a mistake is larger than this, and a page that hands it back takes many times its size. */
    private static final long LARGEST_ORDINARY = 1L << 20;

    private static final long OVERSIZED = 10L << 20;
    private static final long MOST_FOR_ONE = 20L << 20;
    private static final long MOST_FOR_ALL = 48L << 20;
    private static final int RETRY_SECONDS = 2;

    private final Map<String, Long> held = new HashMap<>();
    private long total;

    public interface Pass extends AutoCloseable {
        @Override
        void close();
    }

    /** Admits a request whose body has this many bytes, until the pass is closed. */
    public synchronized Pass admit(String address, long bytes) {
        String client = Clients.at(address);
        long weight = bytes > LARGEST_ORDINARY ? OVERSIZED : Math.max(LEAST, bytes);
        if (total + weight > MOST_FOR_ALL || held.getOrDefault(client, 0L) + weight > MOST_FOR_ONE) {
            throw new TryLaterException(
                    TryLaterException.Reason.SERVER_BUSY, "Too many requests are under way at once.", RETRY_SECONDS);
        }
        count(client, weight);
        return () -> count(client, -weight);
    }

    private synchronized void count(String client, long weight) {
        total += weight;
        held.merge(client, weight, (before, change) -> before + change == 0 ? null : before + change);
    }
}
