package dev.cgloss.web.lens;

import dev.cgloss.lenses.memory.Layout;
import dev.cgloss.lenses.memory.Layout.Field;
import dev.cgloss.lenses.memory.Layout.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A run of a record's bits: a line of the list under its map.
 *
 * @param field null for padding
 * @param style a CSS class; {@link #UNDRAWN} for a part that has no box of its own
 */
public record Stretch(long firstBit, long bits, @Nullable Field field, String style, boolean nested) {
    static final String UNDRAWN = "undrawn";
    private static final String PADDING = "padding";
    private static final int HUES = 5;

    /** The runs that lie side by side: one lane for a struct, and one for each member of a union. */
    static List<List<Stretch>> lanesOf(Layout layout) {
        long end = Objects.requireNonNullElse(layout.size(), 0L) * Byte.SIZE;
        Walk walk = new Walk();
        return layout.union() && !layout.fields().isEmpty()
                ? layout.fields().stream()
                        .map(field -> walk.lane(List.of(field), end))
                        .toList()
                : List.of(walk.lane(layout.fields(), end));
    }

    private static final class Walk {
        private final List<Stretch> lane = new ArrayList<>();
        private long reached;
        private int hue;

        List<Stretch> lane(List<Field> fields, long end) {
            lane.clear();
            reached = 0;
            add(fields, false);
            if (lane.isEmpty() || !lane.get(lane.size() - 1).isTail()) {
                padTo(end);
            }
            return List.copyOf(lane);
        }

        private void add(List<Field> fields, boolean nested) {
            for (Field field : fields.stream()
                    .sorted(Comparator.comparingLong(Field::firstBit))
                    .toList()) {
                boolean takesRoom = field.bits() > 0 || (field.kind() == Kind.FLEXIBLE_ARRAY && !nested);
                if (takesRoom) {
                    padTo(field.firstBit());
                }
                if (!takesRoom || (!field.fields().isEmpty() && field.kind() != Kind.ANONYMOUS_UNION)) {
                    list(field, UNDRAWN, nested);
                    add(field.fields(), true);
                } else {
                    list(field, field.kind() == Kind.VTABLE_POINTER ? "vtable" : "hue-" + hue++ % HUES, nested);
                    listInside(field);
                    reached = Math.max(reached, field.firstBit() + field.bits());
                }
            }
        }

        private void listInside(Field union) {
            for (Field member : union.fields()) {
                list(member, UNDRAWN, true);
                listInside(member);
            }
        }

        private void list(Field field, String style, boolean nested) {
            lane.add(new Stretch(field.firstBit(), field.bits(), field, style, nested));
        }

        /** The rest of a begun byte is a run of its own, so that whole bytes are counted as bytes. */
        private void padTo(long bit) {
            long nextByte = Math.min(bit, (reached + Byte.SIZE - 1) / Byte.SIZE * Byte.SIZE);
            for (long end : List.of(nextByte, bit)) {
                if (end > reached) {
                    lane.add(new Stretch(reached, end - reached, null, PADDING, false));
                    reached = end;
                }
            }
        }
    }

    boolean isTail() {
        return field != null && field.kind() == Kind.FLEXIBLE_ARRAY && !style.equals(UNDRAWN);
    }

    boolean isInBits() {
        return field != null ? field.kind() == Kind.BIT_FIELD : firstBit % Byte.SIZE != 0 || bits % Byte.SIZE != 0;
    }

    /** What its box says. */
    String label() {
        if (field == null) {
            return "";
        }
        return switch (field.kind()) {
            case VTABLE_POINTER -> "vtable pointer";
            case FLEXIBLE_ARRAY -> field.name() + "[] …";
            case ANONYMOUS_UNION ->
                field.fields().stream()
                        .map(member -> member.name().isEmpty() ? "{…}" : member.name())
                        .collect(Collectors.joining(" | "));
            default -> field.name();
        };
    }

    public String what() {
        if (field == null) {
            return PADDING;
        }
        return switch (field.kind()) {
            case VTABLE_POINTER -> "vtable pointer";
            case BASE -> (bits == 0 ? "empty base " : "base ") + field.name();
            case ANONYMOUS_STRUCT -> "anonymous struct";
            case ANONYMOUS_UNION -> "anonymous union";
            default -> Objects.requireNonNullElse(field.declaration(), field.name());
        };
    }

    public String where() {
        return firstBit / Byte.SIZE + (isInBits() ? ", bit " + firstBit % Byte.SIZE : "");
    }

    public String extent() {
        if (isTail()) {
            return "runs on";
        }
        return isInBits() ? count(bits, "bit") : count(bits / Byte.SIZE, "byte");
    }

    static String count(long number, String unit) {
        return number + " " + unit + (number == 1 ? "" : "s");
    }
}
