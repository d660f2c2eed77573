package dev.cgloss.semantics;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A class's own non-static data members by name, those of its anonymous unions and structs included. */
public final class DataMembers {
    /** A member and its position in the order of construction, which the members of one anonymous union share. */
    public record Placed(Records.Member member, int position, boolean isNested) {}

    private final Semantics semantics;
    private final Map<Shape, Map<String, Placed>> classes = new HashMap<>();

    private DataMembers(Semantics semantics) {
        this.semantics = semantics;
    }

    public static DataMembers of(Semantics semantics) {
        return semantics.subject(DataMembers.class, DataMembers::new);
    }

    /** Those that can be seen, in order of declaration. */
    public Collection<Placed> in(Type owner) {
        return byName(owner).values();
    }

    public Optional<Placed> find(Type owner, String name) {
        return Optional.ofNullable(byName(owner).get(name));
    }

    /** The class itself or the first of its bases to declare a member of this name. */
    public Optional<Type> declarerOf(Type heir, String name) {
        return Methods.of(semantics).hierarchyOf(heir).stream()
                .filter(owner -> byName(owner).containsKey(name))
                .findFirst();
    }

    private Map<String, Placed> byName(Type owner) {
        Map<String, Placed> known = classes.get(owner.shape());
        if (known == null) {
            known = new LinkedHashMap<>();
            List<Records.Member> members = semantics.records().visibleMembersOf(owner);
            for (int i = 0; i < members.size(); i++) {
                add(members.get(i), i, false, known);
            }
            classes.put(owner.shape(), known);
        }
        return known;
    }

    private void add(Records.Member member, int position, boolean isNested, Map<String, Placed> into) {
        if (member.isAnonymous()) {
            semantics.records().visibleMembersOf(member.type()).forEach(inner -> add(inner, position, true, into));
        } else if (!member.name().isEmpty()) {
            into.putIfAbsent(member.name(), new Placed(member, position, isNested));
        }
    }
}
