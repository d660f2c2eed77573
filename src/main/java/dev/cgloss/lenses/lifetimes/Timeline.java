package dev.cgloss.lenses.lifetimes;

import dev.cgloss.lenses.lifetimes.Trace.Event;
import dev.cgloss.lenses.lifetimes.Trace.Kind;
import dev.cgloss.source.Range;
import dev.cgloss.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the events down, and names the objects that have no name. */
final class Timeline {
    private static final int MOST_EVENTS = 500;

    private final Machine machine;
    private final List<Event> events = new ArrayList<>();
    private final List<Cell> subjects = new ArrayList<>();
    private final Map<Cell, Integer> ids = new HashMap<>();
    private final Map<Cell, String> madeUpNames = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Set<Cell> unordered = new HashSet<>();
    private final Set<Cell> elidable = new HashSet<>();
    private final Set<String> assumptions = new LinkedHashSet<>();

    Timeline(Machine machine) {
        this.machine = machine;
    }

    void add(Kind kind, Cell object, @Nullable Cell source, boolean isImplicit, @Nullable String note) {
        boolean isOptional = kind.beginsLife() && elidable.remove(object);
        add(kind, object, source, isImplicit, note, isOptional);
    }

    void elided(Cell object, boolean isPromised, String note) {
        if (machine.classes().isOwn(object.type)) {
            add(Kind.ELIDED, object, null, true, note, !isPromised);
        }
    }

    /** The copy or move that is about to make this object is one that a compiler may leave out. */
    void mayElide(Cell object) {
        elidable.add(object);
    }

    private void add(
            Kind kind,
            Cell object,
            @Nullable Cell source,
            boolean isImplicit,
            @Nullable String note,
            boolean isOptional) {
        if (events.size() == MOST_EVENTS) {
            throw machine.stop("The limit of " + MOST_EVENTS + " events is reached.");
        }
        subjects.add(object);
        events.add(new Event(
                kind,
                object.type.unqualified().toString(),
                nameOf(object),
                idOf(object),
                rangeOf(machine.place()),
                source == null ? null : nameOf(source),
                source == null ? null : idOf(source),
                note,
                isImplicit,
                isOptional,
                kind == Kind.DESTROY && unordered.contains(object.root())));
    }

    int size() {
        return events.size();
    }

    /** Temporaries die in the reverse of the order they were made in, so that is open too. */
    void markUnorderedFrom(int start) {
        for (int i = start; i < events.size(); i++) {
            events.set(i, events.get(i).unordered());
            Cell root = subjects.get(i).root();
            if (events.get(i).event().beginsLife()
                    && (root.role == Cell.Role.TEMPORARY || root.role == Cell.Role.PARAMETER)) {
                unordered.add(root);
            }
        }
    }

    void assume(String assumption) {
        assumptions.add(assumption);
    }

    Trace finish(@Nullable Stop stop) {
        return new Trace(
                stop == null,
                stop == null ? null : rangeOf(stop.place()),
                stop == null ? null : stop.getMessage(),
                List.copyOf(assumptions),
                List.copyOf(events));
    }

    String nameOf(Cell cell) {
        Cell parent = cell.parent;
        if (parent == null) {
            return cell.name.isEmpty() ? madeUpNames.computeIfAbsent(cell, this::makeUpName) : cell.name;
        }
        return switch (cell.role) {
            case BASE -> nameOf(cell.complete()) + " as " + cell.name;
            case ELEMENT -> nameOf(parent) + cell.name;
            default -> nameOf(parent.complete()) + "." + cell.name;
        };
    }

    private String makeUpName(Cell cell) {
        String word = cell.role.name().toLowerCase(Locale.ROOT);
        return word + "#" + counts.merge(word, 1, Integer::sum);
    }

    private int idOf(Cell cell) {
        return ids.computeIfAbsent(cell, absent -> ids.size() + 1);
    }

    private Range rangeOf(Span span) {
        return machine.semantics().paste().lines().rangeOf(span);
    }
}
