package dev.cgloss.lenses.lifetimes;

import dev.cgloss.source.Range;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What happens to the objects of the paste's classes, in order.
 *
 * @param stoppedAt with {@code reason}, where the program could not be followed further
 * @param assumptions what was taken for granted about code that is not shown
 */
public record Trace(
        boolean complete,
        @Nullable Range stoppedAt,
        @Nullable String reason,
        List<String> assumptions,
        List<Event> events) {

    /**
     * One thing that happens to one object. A construction is noted when its constructor's body begins, so after its
     * bases and members; a destruction or an assignment before theirs.
     *
     * @param id tells objects of the same name apart; from 1
     * @param source with {@code sourceId}, what is copied or moved from
     * @param implicit whether no function of the paste's own runs for it
     * @param optionalElision an elision that is not promised, or a copy or move that a compiler may elide
     * @param unspecifiedOrder whether another compiler may put it elsewhere among its neighbours
     */
    public record Event(
            Kind event,
            String type,
            String object,
            int id,
            Range range,
            @Nullable String source,
            @Nullable Integer sourceId,
            @Nullable String note,
            boolean implicit,
            boolean optionalElision,
            boolean unspecifiedOrder) {

        Event unordered() {
            return new Event(event, type, object, id, range, source, sourceId, note, implicit, optionalElision, true);
        }
    }

    public enum Kind {
        CONSTRUCT,
        COPY_CONSTRUCT,
        MOVE_CONSTRUCT,
        COPY_ASSIGN,
        MOVE_ASSIGN,
        DESTROY,
        ELIDED;

        public boolean beginsLife() {
            return this == CONSTRUCT || this == COPY_CONSTRUCT || this == MOVE_CONSTRUCT;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
