package dev.cgloss.topics.layout;

import dev.cgloss.semantics.Records;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Edits;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTArrayDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;

/** The last member of a struct, which may be meant to run on past its end. */
final class Tails {
    private Tails() {}

    /** Empty for a union, and for a struct that has nothing before its last member. */
    static Optional<Records.Member> of(Type owner, Semantics semantics) {
        Records records = semantics.records();
        List<Records.Member> members = records.visibleMembersOf(owner);
        boolean followsOthers =
                members.stream().filter(member -> !member.isUnnamedBitField()).count() > 1
                        || !records.basesOf(owner).isEmpty()
                        || !records.isFullyVisible(owner);
        return owner.isUnion() || members.isEmpty() || !followsOthers
                ? Optional.empty()
                : Optional.of(members.get(members.size() - 1));
    }

    /** Makes {@code m[]} of {@code m[1]}. */
    static void dropBound(IASTDeclarator declarator, Edits edits) {
        if (declarator instanceof IASTArrayDeclarator array && array.getNestedDeclarator() == null) {
            edits.replace(array.getArrayModifiers()[0], "[]");
        }
    }
}
