package dev.cgloss.topics.templates;

import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.TemplateNames;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;

/** Finds the traits of {@code <type_traits>}, and says what each asks or makes. */
final class TypeTrait implements Matcher {
    private static final List<String> ARGUMENT_SLOTS = List.of("first", "second", "third");

    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTTemplateId.class, this::use);
    }

    private void use(ICPPASTTemplateId id, Semantics semantics, Findings findings) {
        String word = id.getTemplateName().toString();
        String suffix = word.endsWith("_t") || word.endsWith("_v") ? word.substring(word.length() - 2) : "";
        String stem = word.substring(0, word.length() - suffix.length());
        Trait trait = Trait.named(stem).orElse(null);
        IASTNode[] arguments = id.getTemplateArguments();
        if (trait == null
                || arguments.length < Math.max(1, trait.arity())
                || !TemplateNames.of(semantics).isStandard(id)) {
            return;
        }
        Standard spelling = suffix.isEmpty() ? Standard.CPP11 : suffix.equals("_t") ? Standard.CPP14 : Standard.CPP17;
        Standard since = spelling.atLeast(trait.since()) ? spelling : trait.since();
        IASTName whole = id.getParent() instanceof ICPPASTQualifiedName qualified ? qualified : id;
        Match match = findings.report("from-" + since.year(), whole)
                .with("trait", "std::" + word)
                .withPhrase("meaning", trait.phrase());
        match.withList(
                "arguments",
                Arrays.stream(arguments).map(semantics.paste()::quote).toList());
        for (int i = 0; i < trait.arity(); i++) {
            match.with(ARGUMENT_SLOTS.get(i), arguments[i]);
        }
        addAnswer(match, id, whole, semantics);
        if (semantics.standard().before(spelling) && semantics.standard().atLeast(trait.since())) {
            boolean isType = suffix.equals("_t");
            match.fix("long-form", edits -> {
                edits.replace(id.getTemplateName(), stem).insertAfter(id, isType ? "::type" : "::value");
                if (isType && whole.getParent() instanceof ICPPASTNamedTypeSpecifier type && !type.isTypename()) {
                    edits.insertBefore(whole, "typename ");
                }
            });
        }
    }

    private void addAnswer(Match match, ICPPASTTemplateId id, IASTName whole, Semantics semantics) {
        match.withPhrase("answer", "open");
        String member =
                whole.getLastName().equals(id) ? "" : whole.getLastName().toString();
        String word = id.getTemplateName().toString();
        if (!Arrays.stream(id.getTemplateArguments()).allMatch(argument -> isPlain(argument, semantics))) {
            return;
        }
        if (whole.getParent() instanceof IASTIdExpression value
                && word.startsWith("is_")
                && member.equals(word.endsWith("_v") ? "" : "value")) {
            semantics
                    .constants()
                    .valueOf(value)
                    .ifPresent(answer ->
                            match.withPhrase("answer", "known").with("result", String.valueOf(answer.signum() != 0)));
        } else if (whole.getParent() instanceof IASTNamedTypeSpecifier
                && !word.startsWith("is_")
                && member.equals(word.endsWith("_t") ? "" : "type")) {
            Names.resolve(whole)
                    .map(semantics.declarations()::typeOf)
                    .filter(Type::isKnown)
                    .ifPresent(type -> match.withPhrase("answer", "known").with("result", type));
        }
    }

    /** CDT answers for unknown and partly shown types too, by guessing. */
    private boolean isPlain(IASTNode argument, Semantics semantics) {
        if (!(argument instanceof IASTTypeId typeId)
                || !Nodes.within(typeId, IASTExpression.class).stream()
                        .allMatch(IASTLiteralExpression.class::isInstance)) {
            return false;
        }
        Type type = semantics.declarations().typeOf(typeId);
        return type.isKnown() && !type.withoutReference().innermostElement().isClass();
    }
}
