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
        } else if (type.isNamed("std::pair")) {
            return OptionalLong.of(2);
        } else if (type.isNamed("std::tuple") && type.isKnown() && type.shape() instanceof Shape.Composite tuple) {
            // It has no arguments where they were left to be deduced.
            return tuple.arguments().isEmpty()
                    ? OptionalLong.empty()
                    : OptionalLong.of(tuple.arguments().size());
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
