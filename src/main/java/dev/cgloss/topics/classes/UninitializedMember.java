package dev.cgloss.topics.classes;

import dev.cgloss.semantics.ConstructorDefinition;
import dev.cgloss.semantics.DataMembers;
import dev.cgloss.semantics.MemberEffects;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;

/** Finds a constructor that gives a scalar member no value: not in its list, its body or a function that it calls. */
final class UninitializedMember implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(
                ICPPASTFunctionDefinition.class,
                (definition, semantics, findings) -> ConstructorDefinition.of(definition, semantics)
                        .ifPresent(constructor -> constructor(constructor, semantics, findings)));
    }

    private void constructor(ConstructorDefinition constructor, Semantics semantics, Findings findings) {
        List<DataMembers.Placed> scalars = constructor.omittedMembers().stream()
                .filter(placed -> placed.member().type().isScalar()
                        && !placed.member().type().isConst())
                .toList();
        if (scalars.isEmpty()) {
            return;
        }
        List<DataMembers.Placed> left = MemberEffects.of(semantics)
                .writtenBy(constructor.function())
                .map(written -> scalars.stream()
                        .filter(placed -> !written.contains(placed.member().name()))
                        .toList())
                .orElse(List.of());
        if (!left.isEmpty()) {
            Heads.report("left-out", constructor, findings)
                    .withList(
                            "names",
                            left.stream().map(placed -> placed.member().name()).toList())
                    .withPhrase("it", left.size() == 1 ? "one" : "several")
                    .fix("zero", edits -> ListEdits.add(edits, constructor, left, ""));
        }
    }
}
