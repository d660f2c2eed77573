package dev.cgloss.semantics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * The class objects inside a record. Two of the same type must have different addresses, which under the Itanium ABI
 * can move an empty base, or what would share its address.
 */
final class Subobjects {
    /** An object, or an array of them. */
    private record Run(ItaniumRecord record, long offset, long count) {
        boolean holds(Type empty, long address) {
            long size = record.layout().size();
            if (address < offset || address >= offset + count * size) {
                return false;
            }
            long within = (address - offset) % size;
            return (within == 0 && record.plan().type().isSameUnqualified(empty))
                    || record.subobjects().holds(empty, within);
        }

        /** Whether this empty object, or one of its bases, meets its like. */
        boolean meets(BiPredicate<Type, Long> taken) {
            return taken.test(record.plan().type(), offset)
                    || record.subobjects().runs.stream()
                            .anyMatch(base -> new Run(base.record, offset + base.offset, 1).meets(taken));
        }
    }

    private final List<Run> runs = new ArrayList<>();

    /** The empty ones, which a later part may overlap. */
    private final List<Run> uncovered = new ArrayList<>();

    void add(ItaniumRecord record, long offset, long count) {
        Run run = new Run(record, offset, count);
        runs.add(run);
        if (record.isEmpty() && count == 1) {
            uncovered.add(run);
        }
    }

    boolean admits(ItaniumRecord record, long offset, long count) {
        Run run = new Run(record, offset, count);
        return !(record.isEmpty() && count > 0 && run.meets(this::holds))
                && uncovered.stream().noneMatch(empty -> empty.meets(run::holds));
    }

    private boolean holds(Type empty, long address) {
        return runs.stream().anyMatch(run -> run.holds(empty, address));
    }
}
