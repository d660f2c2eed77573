package dev.cgloss.topics.initialization;

import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Literals;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Traits;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNewExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTPackExpansionExpression;
import org.jspecify.annotations.Nullable;

/** Finds {@code new T[n]}, and tells what its elements start as. */
final class ArrayNewInitialization implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTNewExpression.class, this::allocation);
    }

    private void allocation(ICPPASTNewExpression made, Semantics semantics, Findings findings) {
        Type type = semantics.declarations().typeOf(made.getTypeId());
        if (!type.isArray()) {
            return;
        }
        IASTInitializer initializer = made.getInitializer();
        List<IASTInitializerClause> values = initializer == null ? List.of() : Nodes.valuesOf(initializer);
        Type element = type.innermostElement();
        String variant =
                initializer == null ? withoutInitializer(element, semantics) : variantOf(made, initializer, semantics);
        if (variant == null) {
            return;
        }
        Match match = Sites.report(variant, made, semantics, findings)
                .with("new", made)
                .with("element", element.unqualified())
                .with("bound", type.bound().orElse(0))
                .withPhrase("start", !element.isScalar() ? "value" : element.isPointer() ? "pointer" : "number")
                .withPhrase(
                        "taken",
                        values.size() == 1
                                        && values.get(0) instanceof IASTExpression
                                        && type.element().isScalar()
                                        && !Literals.isString(values.get(0))
                                        && !(values.get(0) instanceof ICPPASTPackExpansionExpression)
                                ? "first"
                                : "in-order");
        if (variant.equals("indeterminate")) {
            match.fix("zero", edits -> edits.insertAfter(made, "()"));
        } else if (initializer != null
                && variant.equals("parenthesized")
                && semantics.standard().before(Standard.CPP20)) {
            match.fix(
                    "braces",
                    edits -> edits.replace(
                            initializer, values.stream().map(edits::text).collect(Collectors.joining(", ", "{", "}"))));
        }
    }

    private String withoutInitializer(Type element, Semantics semantics) {
        if (element.isScalar()) {
            return "indeterminate";
        } else if (!element.isClass()
                || !element.isSpellable()
                || Traits.of(semantics).isDefaultConstructible(element).isNo()) {
            return "unknown-element";
        }
        return Traits.of(semantics).isLeftIndeterminate(element).isYes() ? "members-indeterminate" : "constructed";
    }

    private @Nullable String variantOf(ICPPASTNewExpression made, IASTInitializer initializer, Semantics semantics) {
        List<IASTInitializerClause> values = Nodes.valuesOf(initializer);
        if (!(initializer instanceof IASTInitializerList)) {
            boolean mayBeValid = semantics.standard().before(Standard.CPP20)
                    && (!Sites.isChecked(made, semantics) || semantics.paste().isIncomplete(made));
            return values.isEmpty() ? "empty-parentheses" : mayBeValid ? null : "parenthesized";
        } else if (values.isEmpty()) {
            return "empty-braces";
        }
        boolean isExcess = Initializations.of(semantics)
                .at(made)
                .filter(whole -> whole.outcome() == Initialization.Outcome.TOO_MANY_VALUES
                        && whole.type().bound().isPresent()
                        && whole.type().element().isScalar()
                        && values.size() > whole.type().bound().getAsLong())
                .isPresent();
        return isExcess && Sites.isChecked(made, semantics) ? "too-many" : "listed";
    }
}
