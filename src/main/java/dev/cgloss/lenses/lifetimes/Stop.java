package dev.cgloss.lenses.lifetimes;

import dev.cgloss.source.Span;

/** Ends the trace where the program cannot be followed. */
final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Span place;

    Stop(String reason, Span place) {
        super(reason, null, false, false);
        this.place = place;
    }

    Span place() {
        return place;
    }
}
