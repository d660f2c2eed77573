package dev.cgloss.semantics;

import java.util.List;
import java.util.OptionalLong;

/** How a structured binding takes an object apart ([dcl.struct.bind]). */
public final class Decomposition {
    private Decomposition() {}

    /** How many names a type needs, where that is certain. */
    public static OptionalLong countOf(Type type, Semantics semantics) {
        if (type.isArray()) {
            return type.bound();
        } else if (type.isNamed("std::pair") || (type.isNamed("std::tuple") && type.isKnown())) {
            return OptionalLong.of(((Shape.Composite) type.shape()).arguments().size());
        }
        boolean isPlainStruct = type.isKnown()
                && type.composite()
                        .filter(own -> !semantics.declarations().isFromLibrary(own))
                        .isPresent()
                && !type.isUnion()
                && semantics.records().basesOf(type).isEmpty()
                && UnusedNames.of(semantics).isUnused("tuple_size");
        return semantics.records().membersOf(type).stream()
                .filter(members -> isPlainStruct
                        && members.stream().noneMatch(member -> member.name().isEmpty()))
                .mapToLong(List::size)
                .findFirst();
    }
}
