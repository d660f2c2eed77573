package dev.cgloss.source;

/** Input that cannot be explained. The message is for the reader: it names the cause and what to do. */
public final class RefusedInputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_ECHO = 40;

    public enum Reason {
        BAD_VALUE,
        TOO_LARGE,
        TOO_COSTLY
    }

    private final Reason reason;

    public RefusedInputException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    static RefusedInputException unknownValue(String field, String value, String known) {
        String echo = value.length() > LONGEST_ECHO ? value.substring(0, LONGEST_ECHO) + "…" : value;
        return new RefusedInputException(
                Reason.BAD_VALUE,
                "\"%s\" is not a %s that cgloss knows. Use one of: %s.".formatted(echo, field, known));
    }

    public Reason reason() {
        return reason;
    }
}
