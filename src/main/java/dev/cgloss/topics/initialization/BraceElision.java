package dev.cgloss.topics.initialization;

import dev.cgloss.semantics.Designation;
import dev.cgloss.semantics.Filling;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Edits;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;

/** Finds values that run on into a nested aggregate which has no braces of its own. */
final class BraceElision implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTInitializerList.class, this::list);
    }

    private void list(IASTInitializerList list, Semantics semantics, Findings findings) {
        Filling filling = semantics.bracedLists().fillingOf(list).orElse(null);
        if (filling == null
                || !semantics.bracedLists().hasPortableParts(filling.type())
                || isInOverfullList(list, semantics)) {
            return;
        }
        Type type = filling.type();
        boolean isLibraryArray = type.isNamed("std::array");
        if (isLibraryArray
                && filling.excess() != null
                && filling.placements().size() == 1
                && list.getClauses()[0] instanceof IASTInitializerList first
                && ListWording.mustFit(list, semantics)) {
            ListWording.report("rows", list, type, semantics, findings)
                    .with("first", first)
                    .fix("outer-braces", edits -> edits.insertBefore(list, "{").insertAfter(list, "}"));
        } else if (filling.placements().stream().anyMatch(Filling.Placement::isElided)
                && filling.placements().stream()
                        .flatMap(placed ->
                                placed.path().stream().limit(placed.path().size() - 1L))
                        .allMatch(part -> semantics.bracedLists().hasPortableParts(part.type()))) {
            boolean isUsual = ListWording.isZeroIdiom(list, semantics)
                    || (isLibraryArray
                            && filling.placements().stream()
                                    .allMatch(placed -> placed.path().size() == 2));
            Match match = ListWording.report(isUsual ? "usual" : "flat", list, type, semantics, findings)
                    .withList("assignments", ListWording.assignments(filling, semantics));
            if (!isUsual && filling.isWhole() && Designation.allIn(list).isEmpty()) {
                match.fix("inner-braces", edits -> addBraces(filling.placements(), edits));
            }
        }
    }

    /** There the reader meant the list for another part than the one it goes to. */
    private boolean isInOverfullList(IASTInitializerList list, Semantics semantics) {
        return list.getParent() instanceof IASTInitializerList outer
                && semantics.bracedLists().fillingOf(outer).map(Filling::excess).isPresent();
    }

    private void addBraces(List<Filling.Placement> placements, Edits edits) {
        for (int i = 0; i < placements.size(); i++) {
            Filling.Placement placed = placements.get(i);
            int depth = placed.path().size() - 1;
            int opens = depth - (i == 0 ? 0 : sharedDepth(placements.get(i - 1), placed));
            int closes = depth - (i == placements.size() - 1 ? 0 : sharedDepth(placed, placements.get(i + 1)));
            if (opens + closes > 0) {
                edits.replace(placed.value(), "{".repeat(opens) + edits.text(placed.value()) + "}".repeat(closes));
            }
        }
    }

    /** How many nested aggregates hold both. */
    private int sharedDepth(Filling.Placement one, Filling.Placement other) {
        int most = Math.min(one.path().size(), other.path().size()) - 1;
        int depth = 0;
        while (depth < most
                && one.path().get(depth).index() == other.path().get(depth).index()) {
            depth++;
        }
        return depth;
    }
}
