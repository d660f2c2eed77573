package dev.cgloss.share;

/** A link that cannot be opened or deleted. The message is for the reader. */
public final class LinkException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public enum Reason {
        UNKNOWN("There is no shared code at this link. Check that it was copied whole."),
        DELETED("The person who shared this code has deleted it. Ask them for a new link."),
        WRONG_TOKEN("This is not the link's delete token. Use the one that came with the link when it was made.");

        private final String message;

        Reason(String message) {
            this.message = message;
        }
    }

    private final Reason reason;

    LinkException(Reason reason) {
        super(reason.message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
