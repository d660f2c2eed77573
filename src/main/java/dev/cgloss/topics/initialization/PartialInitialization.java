package dev.cgloss.topics.initialization;

import dev.cgloss.semantics.Filling;
import dev.cgloss.semantics.Omission;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;

/** Finds a list that gives values to some elements or members, and says what becomes of the others. */
final class PartialInitialization implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTInitializerList.class, this::list);
    }

    private void list(IASTInitializerList list, Semantics semantics, Findings findings) {
        Filling filling = semantics
                .bracedLists()
                .fillingOf(list)
                .filter(known -> list.getSize() > 0)
                .orElse(null);
        List<Omission> omitted = filling == null ? List.of() : Omission.allIn(list, filling, semantics);
        if (filling == null || omitted.isEmpty()) {
            return;
        }
        List<Omission> references = omitted.stream()
                .filter(part -> part.type().isReference() && !part.hasDefault())
                .toList();
        if (!references.isEmpty()) {
            if (ListWording.mustFit(list, semantics)) {
                ListWording.report("reference", list, filling.type(), semantics, findings)
                        .withList("omitted", namesOf(references));
            }
            return;
        }
        String fate = fateOf(omitted, semantics);
        String variant = "some";
        if (fate.equals("zeroed") && ListWording.isZeroIdiom(list, semantics)) {
            variant = "zero";
        } else if (filling.type().element().isArithmetic()
                && list.getSize() == 1
                && list.getClauses()[0] instanceof IASTExpression sole
                && semantics.constants().longValueOf(sole).isPresent()) {
            variant = "one-value";
        }
        ListWording.report(variant, list, filling.type(), semantics, findings)
                .withList("omitted", namesOf(omitted))
                .with("value", list.getClauses()[0])
                .withPhrase("fate", fate);
    }

    private String fateOf(List<Omission> omitted, Semantics semantics) {
        if (omitted.stream().allMatch(Omission::hasDefault)) {
            return "defaulted";
        } else if (omitted.stream().anyMatch(Omission::hasDefault)) {
            return "mixed";
        }
        return omitted.stream().allMatch(part -> part.isZeroed(semantics)) ? "zeroed" : "empty-braces";
    }

    private List<String> namesOf(List<Omission> omitted) {
        return omitted.stream()
                .map(part -> ListWording.withoutDot(part.first())
                        + (part.first().equals(part.last()) ? "" : " … " + ListWording.withoutDot(part.last())))
                .toList();
    }
}
