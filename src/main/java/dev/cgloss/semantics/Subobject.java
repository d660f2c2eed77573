package dev.cgloss.semantics;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.jspecify.annotations.Nullable;

/**
 * A base or a non-static data member.
 *
 * @param name a base's is its type's; an anonymous union's is empty
 * @param member null for a base
 */
public record Subobject(String name, Type type, Records.@Nullable Member member) {

    /** The direct bases, then the members that can be seen, in the order in which they are constructed. */
    public static List<Subobject> allOf(Type type, Semantics semantics) {
        Records records = semantics.records();
        return Stream.concat(
                        records.basesOf(type).stream()
                                .map(base -> new Subobject(base.type().toString(), base.type(), null)),
                        records.membersOf(type).orElseGet(() -> records.visibleMembersOf(type)).stream()
                                .filter(member -> !member.isUnnamedBitField())
                                .map(member -> new Subobject(member.name(), member.type(), member)))
                .toList();
    }

    public boolean isBase() {
        return member == null;
    }

    public boolean hasDefaultInitializer() {
        return member != null && member.hasDefaultInitializer();
    }

    public boolean isMutable() {
        return member != null
                && member.declaration().getDeclSpecifier().getStorageClass() == IASTDeclSpecifier.sc_mutable;
    }
}
