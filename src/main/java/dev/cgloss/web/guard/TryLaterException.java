package dev.cgloss.web.guard;

/** A good request that cannot be served just now. The message is for the reader. */
public final class TryLaterException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public enum Reason {
        TOO_MANY_REQUESTS,
        SERVER_BUSY
    }

    private final Reason reason;
    private final long seconds;

    TryLaterException(Reason reason, String why, long seconds) {
        super("%s Try again in %d %s.".formatted(why, seconds, seconds == 1 ? "second" : "seconds"));
        this.reason = reason;
        this.seconds = seconds;
    }

    public Reason reason() {
        return reason;
    }

    public long seconds() {
        return seconds;
    }
}
