package dev.cgloss.topics.initialization;

import dev.cgloss.semantics.Designation;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNode;

/** Finds GNU's own designators: {@code m: x} and {@code [a ... b] = x}. */
final class GnuDesignator implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTInitializerList.class, this::list);
    }

    private void list(IASTInitializerList list, Semantics semantics, Findings findings) {
        for (Designation designation : Designation.allIn(list)) {
            IASTNode clause = designation.clause();
            String member = designation.steps().get(0).member();
            if (member != null && ListWording.usesColon(designation, semantics)) {
                ListWording.report("colon", clause, Type.UNKNOWN, semantics, findings)
                        .with("member", member)
                        .with("value", designation.value())
                        .fix(
                                semantics.isCpp() ? "dot-in-cpp" : "dot",
                                edits -> edits.replace(clause, "." + member + " = " + edits.text(designation.value())));
            }
            designation.steps().stream()
                    .filter(Designation.Step::isRange)
                    .findFirst()
                    .ifPresent(range -> ListWording.report("range", clause, Type.UNKNOWN, semantics, findings)
                            .with("range", range.node())
                            .with("value", designation.value()));
        }
    }
}
