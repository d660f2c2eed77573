package dev.cgloss.topics.initialization;

import dev.cgloss.semantics.Designation;
import dev.cgloss.semantics.Destination;
import dev.cgloss.semantics.Filling;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Narrowing;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;

/** Finds each value in braces whose conversion could lose information, which C++11 forbids. */
final class NarrowingConversion implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTInitializerList.class, this::list);
    }

    private void list(IASTInitializerList list, Semantics semantics, Findings findings) {
        if (!semantics.standard().atLeast(Standard.CPP11) || !Sites.isSettled(list, semantics)) {
            return;
        }
        IASTInitializerClause[] clauses = list.getClauses();
        for (int i = 0; i < clauses.length; i++) {
            if (Designation.of(clauses[i]).map(Designation::value).orElse(clauses[i]) instanceof IASTExpression value) {
                Type target =
                        targetOf(value, i, list, semantics).withoutReference().unqualified();
                if (narrows(value, target, list, semantics) && Sites.isChecked(value, semantics)) {
                    report(value, target, semantics, findings);
                }
            }
        }
    }

    private Type targetOf(IASTExpression value, int index, IASTInitializerList list, Semantics semantics) {
        Optional<Filling.Placement> placed = semantics.bracedLists().placementOf(value, list);
        if (placed.isPresent()) {
            return placed.get().type();
        }
        Initializations all = Initializations.of(semantics);
        Optional<Initialization> whole = all.by(list);
        Type type = whole.map(Initialization::type)
                .or(() -> semantics.destinationOf(list).map(Destination::type))
                .orElse(Type.UNKNOWN)
                .withoutReference();
        if (type.isScalar()) {
            return list.getSize() == 1 ? type : Type.UNKNOWN;
        }
        // Many of the library's constructors are templates that take a value as it is.
        return whole.flatMap(made -> all.listElementOf(made)
                        .or(() -> made.function()
                                .filter(function -> function.isConstructor() && !Sites.isLibraryClass(type, semantics))
                                .map(constructor -> constructor.parameter(index))))
                .orElse(Type.UNKNOWN);
    }

    private boolean narrows(IASTExpression value, Type target, IASTInitializerList list, Semantics semantics) {
        if (target.isEnum()) {
            return Initializations.of(semantics)
                    .by(list)
                    .filter(made -> made.type().isEnum() && made.outcome() == Initialization.Outcome.NARROWING)
                    .isPresent();
        }
        return target.isArithmetic()
                && !semantics.paste().isSynthetic(value)
                && Narrowing.of(semantics).narrows(value, target).isYes();
    }

    private void report(IASTExpression value, Type target, Semantics semantics, Findings findings) {
        Type source = semantics.typeOf(value).decayed();
        Optional<String> constant = semantics.constants().valueOf(value).map(Object::toString);
        String variant;
        if (source.isFloating() && !target.isFloating()) {
            variant = "fraction";
        } else if (source.isPointer() || source.isMemberPointer()) {
            variant = "pointer";
        } else {
            variant = constant.isPresent()
                            || semantics.constants().floatingValueOf(value).isPresent()
                    ? "constant"
                    : "variable";
        }
        String written = semantics.paste().quote(value);
        findings.report(variant, value)
                .with("value", written)
                .with("from", source)
                .with("to", target)
                .with("number", constant.orElse(written))
                .withPhrase("constant", constant.orElse(written).equals(written) ? "literal" : "computed")
                .fix("cast", edits -> edits.replace(value, "static_cast<" + target + ">(" + edits.text(value) + ")"));
    }
}
