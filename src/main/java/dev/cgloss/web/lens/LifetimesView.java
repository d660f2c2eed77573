package dev.cgloss.web.lens;

import dev.cgloss.lenses.lifetimes.Trace;
import dev.cgloss.lenses.lifetimes.Trace.Event;
import dev.cgloss.lenses.lifetimes.Trace.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The events of a trace, each beside its slice of the lanes that show which objects are alive.
 *
 * @param width of the lanes, in pixels
 * @param survivors the objects that a complete trace never destroys
 */
public record LifetimesView(
        List<Row> rows, int width, Trace trace, @Nullable String stopSpan, List<String> survivors) {
    private static final int MOST_LANES = 12;
    private static final int LANE_WIDTH = 14;
    private static final int TONES = 6;

    /**
     * One event.
     *
     * @param own the lane of its object; null if that has none
     * @param from the lane of what is copied or moved
     */
    public record Row(
            Event event,
            String verb,
            String span,
            List<Lane> lanes,
            @Nullable Lane own,
            @Nullable Lane from) {
        public String tone() {
            return own == null ? "" : own.tone();
        }

        /** What another compiler may do differently. */
        public List<String> caveats() {
            List<String> caveats = new ArrayList<>();
            if (event.event() == Kind.ELIDED) {
                caveats.add(event.optionalElision() ? "allowed, not promised" : "guaranteed");
            } else if (event.optionalElision()) {
                caveats.add("may be elided");
            }
            if (event.unspecifiedOrder()) {
                caveats.add("order unspecified");
            }
            return caveats;
        }
    }

    /** An object's line within one row, from {@code top} to {@code bottom} as percentages of the row's height. */
    public record Lane(int x, String tone, int top, int bottom) {}

    static LifetimesView of(Trace trace, ShownCode code) {
        Event[] alive = new Event[MOST_LANES];
        Map<Integer, String> undestroyed = new LinkedHashMap<>();
        List<Row> rows = new ArrayList<>();
        for (Event event : trace.events()) {
            int free = Arrays.asList(alive).indexOf(null);
            if (event.event().beginsLife() && free >= 0) {
                alive[free] = event;
            }
            rows.add(rowOf(event, alive, code));
            if (event.event().beginsLife()) {
                undestroyed.put(event.id(), event.object());
            } else if (event.event() == Kind.DESTROY) {
                undestroyed.remove(event.id());
                Arrays.setAll(alive, i -> alive[i] != null && alive[i].id() == event.id() ? null : alive[i]);
            }
        }
        int last = rows.stream()
                .flatMap(row -> row.lanes().stream())
                .mapToInt(Lane::x)
                .max()
                .orElse(0);
        return new LifetimesView(
                rows,
                last + LANE_WIDTH / 2,
                trace,
                trace.stoppedAt() == null ? null : code.spanOf(trace.stoppedAt()),
                trace.complete() ? List.copyOf(undestroyed.values()) : List.of());
    }

    private static Row rowOf(Event event, Event[] alive, ShownCode code) {
        Map<Integer, Lane> lanes = new LinkedHashMap<>();
        for (int i = 0; i < alive.length; i++) {
            if (alive[i] != null) {
                int id = alive[i].id();
                boolean isOwn = id == event.id();
                lanes.put(
                        id,
                        new Lane(
                                i * LANE_WIDTH + LANE_WIDTH / 2,
                                "life-" + id % TONES,
                                isOwn && event.event().beginsLife() ? 50 : 0,
                                isOwn && event.event() == Kind.DESTROY ? 50 : 100));
            }
        }
        return new Row(
                event,
                verbOf(event.event()),
                code.spanOf(event.range()),
                List.copyOf(lanes.values()),
                lanes.get(event.id()),
                lanes.get(event.sourceId()));
    }

    private static String verbOf(Kind kind) {
        return switch (kind) {
            case CONSTRUCT -> "is constructed";
            case COPY_CONSTRUCT -> "is copy-constructed";
            case MOVE_CONSTRUCT -> "is move-constructed";
            case COPY_ASSIGN -> "is copy-assigned";
            case MOVE_ASSIGN -> "is move-assigned";
            case DESTROY -> "is destroyed";
            case ELIDED -> "needs no copy: elided";
        };
    }
}
