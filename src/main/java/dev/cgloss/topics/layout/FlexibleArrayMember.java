package dev.cgloss.topics.layout;

import dev.cgloss.semantics.Records.Member;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;

/** Finds a member {@code T m[];}, in its one allowed place and in the others. */
final class FlexibleArrayMember implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTCompositeTypeSpecifier.class, this::members);
    }

    private void members(IASTCompositeTypeSpecifier body, Semantics semantics, Findings findings) {
        Type owner = semantics.records().definedBy(body);
        List<Member> members = semantics.records().visibleMembersOf(owner);
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            if (member.declarator() == null || !member.type().isUnboundedArray() || member.hasDefaultInitializer()) {
                continue;
            }
            Match match;
            if (owner.isUnion()) {
                match = findings.report("in-union", member.declarator());
            } else if (i < members.size() - 1) {
                match = findings.report("not-last", member.declarator());
                offerToMove(match, member, members);
            } else {
                match = findings.report(isAlone(owner, members, semantics) ? "alone" : "last", member.declarator());
            }
            match.with("name", member.name())
                    .with("element", member.type().element())
                    .with("owner", owner);
        }
    }

    private boolean isAlone(Type owner, List<Member> members, Semantics semantics) {
        return semantics.records().isFullyVisible(owner)
                && semantics.records().basesOf(owner).isEmpty()
                && members.stream()
                                .filter(member -> !member.isUnnamedBitField())
                                .count()
                        == 1;
    }

    private void offerToMove(Match match, Member flexible, List<Member> members) {
        boolean onlyFlexible = members.stream()
                        .filter(member -> member.type().isUnboundedArray())
                        .count()
                == 1;
        if (onlyFlexible && flexible.declaration().getDeclarators().length == 1) {
            IASTDeclaration last = members.get(members.size() - 1).declaration();
            match.fix(
                    "move-last",
                    edits -> edits.remove(flexible.declaration())
                            .insertLineAfter(last, edits.text(flexible.declaration())));
        }
    }
}
