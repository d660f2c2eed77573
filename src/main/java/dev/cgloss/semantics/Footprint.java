package dev.cgloss.semantics;

/** The size and the alignment of a type, in bytes. */
public record Footprint(long size, long alignment) {
    static long roundUp(long value, long multiple) {
        return (value + multiple - 1) / multiple * multiple;
    }
}
