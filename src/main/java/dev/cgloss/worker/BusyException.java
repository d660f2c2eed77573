package dev.cgloss.worker;

/** No worker could give the paste its time, which says nothing about the paste. */
public final class BusyException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BusyException() {
        super("The server is busy with other code.");
    }
}
