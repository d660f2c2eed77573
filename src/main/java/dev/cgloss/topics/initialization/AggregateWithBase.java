package dev.cgloss.topics.initialization;

import dev.cgloss.semantics.Aggregates;
import dev.cgloss.semantics.Closures;
import dev.cgloss.semantics.Designation;
import dev.cgloss.semantics.Records;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Traits;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTPackExpansionExpression;

/** Finds values in braces for a class that only its bases keep from being an aggregate before C++17. */
final class AggregateWithBase implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTInitializerList.class, this::list);
    }

    private void list(IASTInitializerList list, Semantics semantics, Findings findings) {
        Type type = semantics.isCpp() && list.getSize() > 0
                ? semantics.bracedLists().targetOf(list)
                : Type.UNKNOWN;
        List<Records.Base> bases = semantics.records().basesOf(type);
        if (bases.isEmpty()
                || !semantics.records().isFullyVisible(type)
                || semantics.declarations().isFromLibrary(type.composite().orElseThrow())
                || !Designation.allIn(list).isEmpty()
                || !Aggregates.of(semantics).obstaclesIn(type).stream()
                        .allMatch(obstacle -> obstacle.reason() == Aggregates.Reason.BASE)) {
            return;
        }
        boolean givesValues = semantics.bracedLists().fillingOf(list).isPresent()
                || (!mayBeCopy(list, type, semantics) && ListWording.mustFit(list, semantics));
        if (givesValues) {
            ListWording.report("base-first", list, type, semantics, findings)
                    .withList("bases", namesOf(bases, type, semantics));
        }
    }

    private List<String> namesOf(List<Records.Base> bases, Type type, Semantics semantics) {
        if (bases.stream().allMatch(base -> base.type().isSpellable() && !Closures.isClosure(base.type()))) {
            return bases.stream().map(base -> base.type().toString()).toList();
        }
        return Arrays.stream(((ICPPASTCompositeTypeSpecifier)
                                semantics.records().definitionOf(type).orElseThrow())
                        .getBaseSpecifiers())
                .map(base -> semantics.paste().quote(base.getNameSpecifier()))
                .toList();
    }

    private boolean mayBeCopy(IASTInitializerList list, Type type, Semantics semantics) {
        if (Arrays.stream(list.getClauses()).anyMatch(ICPPASTPackExpansionExpression.class::isInstance)
                || semantics.paste().isIncomplete(list)) {
            return true;
        } else if (list.getSize() > 1) {
            return false;
        } else if (list.getClauses()[0] instanceof IASTInitializerList inner) {
            return inner.getSize() == 0 || mayBeCopy(inner, type, semantics);
        }
        return !(list.getClauses()[0] instanceof IASTExpression sole)
                || !Traits.of(semantics)
                        .isConvertible(semantics.valueOf(sole), type)
                        .isNo();
    }
}
