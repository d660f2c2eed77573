package dev.cgloss.semantics;

/** The answer to a question that a fragment may leave open. A matcher speaks only on {@code YES} or {@code NO}. */
public enum Truth {
    YES,
    NO,
    UNKNOWN;

    public static Truth of(boolean holds) {
        return holds ? YES : NO;
    }

    public boolean isYes() {
        return this == YES;
    }

    public boolean isNo() {
        return this == NO;
    }

    public Truth not() {
        return this == UNKNOWN ? UNKNOWN : of(this == NO);
    }

    public Truth and(Truth other) {
        if (this == NO || other == NO) {
            return NO;
        }
        return this == YES ? other : UNKNOWN;
    }

    public Truth or(Truth other) {
        return not().and(other.not()).not();
    }
}
