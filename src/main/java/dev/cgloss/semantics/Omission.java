package dev.cgloss.semantics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;

/**
 * A part of an aggregate, or a run of elements, to which a braced list gives no value.
 *
 * @param first how it is reached, such as {@code .corner[1].x}
 * @param last the same as {@code first}, unless it is a run
 * @param position the index of each part on the way to {@code first}
 */
public record Omission(String first, String last, Type type, boolean hasDefault, List<Long> position) {

    /** Whether it is set to zero throughout. A class in C++ is initialized as if by {@code {}}, which may do more. */
    public boolean isZeroed(Semantics semantics) {
        return !hasDefault && (!semantics.isCpp() || type.innermostElement().isScalar());
    }

    /** Those that are certain. What a nested list leaves out belongs to that list. */
    public static List<Omission> allIn(IASTInitializerList list, Filling filling, Semantics semantics) {
        List<Omission> found = new ArrayList<>();
        Search search = new Search(semantics, filling.type(), found);
        List<Designation> designations = Designation.allIn(list);
        if (filling.isWhole() && designations.stream().noneMatch(Designation::hasRange)) {
            search.below(List.of(), filling.placements());
        } else if (designations.isEmpty()
                && !semantics.paste().isIncomplete(list)
                && Arrays.stream(list.getClauses())
                        .noneMatch(value -> Argument.of(value, semantics).standsForSeveral(semantics))) {
            // However braces are elided, n values reach no further than the first n parts.
            search.except(
                    List.of(),
                    LongStream.range(0, list.getSize()).boxed().collect(Collectors.toCollection(TreeSet::new)));
        }
        return found;
    }

    private record Search(Semantics semantics, Type root, List<Omission> found) {
        void below(List<Filling.Part> path, List<Filling.Placement> placements) {
            int depth = path.size();
            NavigableMap<Long, List<Filling.Placement>> given = placements.stream()
                    .collect(Collectors.groupingBy(
                            placed -> placed.path().get(depth).index(), TreeMap::new, Collectors.toList()));
            for (List<Filling.Placement> group : given.values()) {
                if (group.stream().allMatch(placed -> placed.path().size() > depth + 1)) {
                    below(group.get(0).path().subList(0, depth + 1), group);
                }
            }
            except(path, given.navigableKeySet());
        }

        void except(List<Filling.Part> path, NavigableSet<Long> given) {
            Type type = path.isEmpty() ? root : path.get(path.size() - 1).type();
            String prefix = BracedLists.spell(root, path);
            if (type.isArray()) {
                long bound = type.bound().orElse(0);
                long next = 0;
                for (long index : Stream.concat(given.headSet(bound).stream(), Stream.of(bound))
                        .toList()) {
                    if (index > next) {
                        found.add(new Omission(
                                prefix + "[" + next + "]",
                                prefix + "[" + (index - 1) + "]",
                                type.element(),
                                false,
                                positionOf(path, next)));
                    }
                    next = index + 1;
                }
            } else if (!type.isUnion()
                    && semantics.records().isFullyVisible(type)
                    && semantics.bracedLists().hasPortableParts(type)) {
                List<Subobject> parts = Subobject.allOf(type, semantics);
                for (int i = 0; i < parts.size(); i++) {
                    Subobject part = parts.get(i);
                    boolean takesNoRoom = part.type().isUnboundedArray()
                            || part.type().bound().orElse(1) == 0;
                    if (!given.contains((long) i) && !takesNoRoom && !type.isNamed("std::array")) {
                        String name = part.name().isEmpty() ? part.type().toString() : part.name();
                        found.add(new Omission(
                                prefix + "." + name,
                                prefix + "." + name,
                                part.type(),
                                part.hasDefaultInitializer(),
                                positionOf(path, i)));
                    }
                }
            }
        }

        private static List<Long> positionOf(List<Filling.Part> path, long index) {
            return Stream.concat(path.stream().map(Filling.Part::index), Stream.of(index))
                    .toList();
        }
    }
}
