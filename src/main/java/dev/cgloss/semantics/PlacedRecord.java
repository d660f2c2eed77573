package dev.cgloss.semantics;

import java.util.OptionalLong;

/** A record that has been laid out, with what its ABI needs to put it inside another. */
interface PlacedRecord {
    RecordPlan plan();

    RecordLayout layout();

    boolean isEmpty();

    /** The room it takes as a base. Empty where gcc and clang might not agree. */
    OptionalLong sizeAsBase();

    default RecordLayout.Field asBaseAt(long offset) {
        Type type = plan().type();
        long size = isEmpty() ? 0 : sizeAsBase().orElseThrow();
        return new RecordLayout.Field(
                RecordLayout.Kind.BASE, type.toString(), type, offset * Byte.SIZE, size * Byte.SIZE);
    }
}
