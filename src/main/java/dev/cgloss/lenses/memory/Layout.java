package dev.cgloss.lenses.memory;

import dev.cgloss.source.Range;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A struct, class or union on the chosen target. Sizes are in bytes, and all texts are plain.
 *
 * @param range of the definition; for a template's instance, of the first place that names it
 * @param fields its direct parts: its own vtable pointer, its bases, then its members
 * @param padding how many bytes no direct part touches
 * @param unknown why there is no layout; the numbers are then null
 */
public record Layout(
        String name,
        Range range,
        boolean union,
        @Nullable Long size,
        @Nullable Long alignment,
        List<Field> fields,
        @Nullable Long padding,
        @Nullable Order smaller,
        @Nullable String unknown) {

    public enum Kind {
        VTABLE_POINTER,
        BASE,
        MEMBER,
        BIT_FIELD,
        FLEXIBLE_ARRAY,
        ANONYMOUS_STRUCT,
        ANONYMOUS_UNION;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * One part. A bit-field is measured in bits and anything else in bytes, from the start of the outermost record.
     *
     * @param name a base's type; empty where there is none
     * @param declaration such as {@code char tag[4]}; null for a part that has no declarator
     * @param fields the parts of a base or of an anonymous member
     */
    public record Field(
            Kind kind,
            String name,
            @Nullable String declaration,
            @Nullable Range range,
            @Nullable Long offset,
            @Nullable Long size,
            @Nullable Long bitOffset,
            @Nullable Long bitWidth,
            List<Field> fields) {

        public long firstBit() {
            return inBits(bitOffset, offset);
        }

        public long bits() {
            return inBits(bitWidth, size);
        }

        private static long inBits(@Nullable Long bits, @Nullable Long bytes) {
            return bits != null ? bits : Objects.requireNonNull(bytes) * Byte.SIZE;
        }
    }

    /** An order of the members, and the size that the record would have with it. */
    public record Order(List<String> members, long size) {}
}
