package dev.cgloss.topics.classes;

import dev.cgloss.semantics.ConstructorDefinition;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.Literals;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Traits;
import dev.cgloss.semantics.Type;
import dev.cgloss.semantics.Value;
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
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;

/** Finds a built-in array in a member initializer list, in each of its spellings. */
final class MemberArrayInitialization implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(
                ICPPASTFunctionDefinition.class,
                (definition, semantics, findings) -> ConstructorDefinition.of(definition, semantics).stream()
                        .flatMap(constructor -> constructor.entries().stream())
                        .filter(entry -> entry.type().isArray() && entry.node().getInitializer() != null)
                        .forEach(entry -> entry(entry, semantics, findings)));
    }

    private void entry(ConstructorDefinition.Entry entry, Semantics semantics, Findings findings) {
        IASTInitializer initializer = entry.node().getInitializer();
        List<IASTInitializerClause> values = Nodes.valuesOf(initializer);
        String variant = variantOf(entry, values, semantics);
        Match match = findings.report(variant, entry.node())
                .with("name", entry.name())
                .with("entry", entry.node())
                .withPhrase("each", entry.type().innermostElement().isScalar() ? "zero" : "fresh");
        if (variant.equals("wrapped")) {
            match.fix("braces", edits -> edits.replace(initializer, edits.text(values.get(0))));
        } else if (variant.equals("parentheses") && semantics.standard().before(Standard.CPP20)) {
            match.fix(
                    "braces",
                    edits -> edits.replace(
                            initializer, values.stream().map(edits::text).collect(Collectors.joining(", ", "{", "}"))));
        }
    }

    private String variantOf(
            ConstructorDefinition.Entry entry, List<IASTInitializerClause> values, Semantics semantics) {
        Type array = entry.type();
        IASTInitializerClause sole = values.size() == 1 ? values.get(0) : null;
        if (entry.node().getInitializer() instanceof IASTInitializerList) {
            return values.isEmpty() ? "empty-braces" : "braces";
        } else if (values.isEmpty()) {
            return "empty";
        } else if (sole instanceof IASTExpression text
                && Literals.isString(text)
                && array.element().isCharacter()) {
            return "string";
        } else if (DeferredChecks.isTemplated(entry.node()) || semantics.paste().isIncomplete(entry.node())) {
            return "other";
        } else if (sole instanceof IASTInitializerList list) {
            // From C++20 the inner braces could be meant for the first element.
            boolean mayBeElement = semantics.standard().atLeast(Standard.CPP20)
                    && !(array.element().isScalar() && list.getSize() > 1);
            return mayBeElement ? "other" : "wrapped";
        }
        Type given = sole instanceof IASTExpression source ? semantics.typeOf(source) : Type.UNKNOWN;
        if (array.element().isKnown() && given.decayed().pointee().isSameUnqualified(array.element())) {
            boolean mayBeElement = semantics.standard().atLeast(Standard.CPP20)
                    && !Traits.of(semantics)
                            .isConvertible(Value.prvalue(given.decayed()), array.element())
                            .isNo();
            return mayBeElement ? "other" : "copy";
        }
        return sole == null || given.isScalar() ? "parentheses" : "other";
    }
}
