package dev.cgloss.semantics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.jspecify.annotations.Nullable;

/** What a part of an aggregate ends up with: either a value of the list that no later one replaces, or none. */
public record FinalValue(
        Filling.@Nullable Placement placement, @Nullable Omission omission) {

    /**
     * In the order of the parts. Empty unless all of them can be told, which they cannot with a range designator, a
     * value that replaces a piece of an earlier one, an omitted reference, or a struct of the library.
     */
    public static List<FinalValue> allIn(IASTInitializerList list, Filling filling, Semantics semantics) {
        if (!filling.isWhole() || Designation.allIn(list).stream().anyMatch(Designation::hasRange)) {
            return List.of();
        }
        Comparator<long[]> byPosition = Arrays::compare;
        NavigableMap<long[], FinalValue> values = new TreeMap<>(byPosition);
        Map<long[], Long> unionMembers = new TreeMap<>(byPosition);
        for (Filling.Placement placed : filling.placements()) {
            long[] position =
                    placed.path().stream().mapToLong(Filling.Part::index).toArray();
            for (int depth = 0; depth < position.length; depth++) {
                Type owner = depth == 0
                        ? filling.type()
                        : placed.path().get(depth - 1).type();
                long[] outer = Arrays.copyOf(position, depth);
                Long earlier = owner.isUnion() ? unionMembers.put(outer, position[depth]) : null;
                if (values.containsKey(outer)
                        || (earlier != null && earlier != position[depth])
                        || !semantics.bracedLists().hasPortableParts(owner)) {
                    return List.of();
                }
            }
            long[] next = position.clone();
            next[next.length - 1]++;
            values.subMap(position, next).clear();
            values.put(position, new FinalValue(placed, null));
        }
        for (Omission omission : Omission.allIn(list, filling, semantics)) {
            if (omission.type().isReference() && !omission.hasDefault()) {
                return List.of();
            }
            values.put(
                    omission.position().stream().mapToLong(Long::longValue).toArray(), new FinalValue(null, omission));
        }
        return List.copyOf(values.values());
    }
}
