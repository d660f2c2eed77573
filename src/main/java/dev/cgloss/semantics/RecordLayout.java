package dev.cgloss.semantics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the parts of a struct, class or union lie on one target. Sizes are in bytes.
 *
 * @param fields its direct parts: its own vtable pointer, its bases, then its members in order of declaration
 */
public record RecordLayout(long size, long alignment, List<Field> fields) {
    public enum Kind {
        VTABLE_POINTER,
        BASE,
        MEMBER,
        BIT_FIELD
    }

    /**
     * One part.
     *
     * @param name a base's type; empty for a vtable pointer, an anonymous member and an unnamed bit-field
     * @param bitOffset from the start of the record
     * @param bitWidth 0 for an empty base or a flexible array; a base's leaves out the tail that may be reused
     */
    public record Field(Kind kind, String name, Type type, long bitOffset, long bitWidth) {
        public long offset() {
            return bitOffset / Byte.SIZE;
        }

        /** The offset of the first byte that it does not touch. */
        public long end() {
            return Footprint.roundUp(bitOffset + bitWidth, Byte.SIZE) / Byte.SIZE;
        }

        public long size() {
            return end() - offset();
        }

        Field movedBy(long bytes) {
            return new Field(kind, name, type, bitOffset + bytes * Byte.SIZE, bitWidth);
        }
    }

    /**
     * Whole bytes that no direct part touches.
     *
     * @param next the part that starts where they end; null at the end of the record
     */
    public record Gap(long offset, long size, @Nullable Field next) {}

    /** In order of offset. The padding inside a member or a base belongs to that one's own layout. */
    public List<Gap> gaps() {
        List<Gap> gaps = new ArrayList<>();
        long used = 0;
        for (Field field : fields.stream()
                .filter(part -> part.bitWidth() > 0 || part.kind() == Kind.MEMBER)
                .sorted(Comparator.comparingLong(Field::bitOffset))
                .toList()) {
            if (field.offset() > used) {
                gaps.add(new Gap(used, field.offset() - used, field));
            }
            used = Math.max(used, field.end());
        }
        if (size > used) {
            gaps.add(new Gap(used, size - used, null));
        }
        return gaps;
    }

    public long padding() {
        return gaps().stream().mapToLong(Gap::size).sum();
    }
}
