package dev.cgloss.semantics;

import java.util.OptionalLong;

/**
 * What the attributes of a record or a member ask of its layout.
 *
 * @param alignment 0 if none is asked for
 * @param isKnown false if they may ask for something else too
 */
record LayoutRequest(boolean isPacked, long alignment, boolean isKnown) {
    static final LayoutRequest NONE = new LayoutRequest(false, 0, true);
    static final LayoutRequest PACKED = new LayoutRequest(true, 0, true);
    static final LayoutRequest UNKNOWN = new LayoutRequest(false, 0, false);

    private static final long LARGEST_ALIGNMENT = 1 << 28;

    static LayoutRequest aligned(OptionalLong bytes) {
        long value = bytes.orElse(-1);
        return value >= 0 && value <= LARGEST_ALIGNMENT && Long.bitCount(value) <= 1
                ? new LayoutRequest(false, value, true)
                : UNKNOWN;
    }

    LayoutRequest and(LayoutRequest other) {
        return new LayoutRequest(
                isPacked || other.isPacked, Math.max(alignment, other.alignment), isKnown && other.isKnown);
    }

    boolean isNone() {
        return equals(NONE);
    }
}
