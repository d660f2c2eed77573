package dev.cgloss.topics.initialization;

import dev.cgloss.semantics.Argument;
import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Overloads;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.Storage;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Span;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNode;

/** Finds braces that call an {@code initializer_list} constructor where parentheses would call another. */
final class InitializerListPreferred implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTInitializerList.class, this::list);
    }

    private void list(IASTInitializerList list, Semantics semantics, Findings findings) {
        Initializations all = Initializations.of(semantics);
        Initialization made = all.by(list).orElse(null);
        if (made == null || list.getSize() == 0 || list.getParent() instanceof IASTInitializerList) {
            return;
        }
        Type type = made.type().withoutReference().unqualified();
        List<Argument> values = made.values();
        if (isUnseenCountAndNumber(type, values, semantics)) {
            report("count", list, type, semantics, findings);
            return;
        }
        Type element = all.listElementOf(made)
                .filter(known -> made.function().isPresent())
                .orElse(null);
        if (element == null) {
            return;
        }
        Signature rival =
                Overloads.of(semantics).constructing(type, values).function().orElse(null);
        // With one value of the class itself, the compilers disagree about what the braces do.
        if (rival == null
                || rival.role() == Signature.Role.LIST_CONSTRUCTOR
                || (values.size() == 1 && (rival.isCopy() || rival.isMove()))
                || (Sites.isLibraryClass(type, semantics)
                        && !mayBeCount(values.get(0).type()))) {
            return;
        }
        String variant =
                type.isNamed("std::basic_string") ? "string" : Sites.isSequence(type) ? "count" : "constructor";
        report(variant, list, type, semantics, findings)
                .with("element", element)
                .with("rival", rival.toString())
                .withPhrase("other", Sites.isLibraryClass(type, semantics) ? "unnamed" : "named");
    }

    /** In {@code vector<int>{n, 0}}, an {@code n} that is declared out of sight can only be a number. */
    private boolean isUnseenCountAndNumber(Type type, List<Argument> values, Semantics semantics) {
        return semantics.standard().atLeast(Standard.CPP11)
                && Sites.isSequence(type)
                && type.argument(0).isInteger()
                && values.size() == 2
                && values.get(0)
                        .expression()
                        .filter(first -> !semantics.paste().isSynthetic(first)
                                && Names.in(first).isPresent())
                        .isPresent()
                && values.get(0).type().isOpaque()
                && values.get(1).type().isInteger();
    }

    private Match report(String variant, IASTInitializerList list, Type type, Semantics semantics, Findings findings) {
        Match match = Sites.report(variant, list, semantics, findings)
                .with("list", list)
                .with("type", type)
                .with("size", list.getSize())
                .with("first", list.getClauses()[0])
                .with("last", list.getClauses()[list.getSize() - 1])
                .withPhrase("filling", list.getSize() == 1 ? "elements" : "copies");
        offerParentheses(match, list, semantics);
        return match;
    }

    /** The library's other constructors also accept two string literals or two fractions, but nobody means that. */
    private boolean mayBeCount(Type first) {
        return first.isInteger() && !first.isCharacter() && !first.is(Builtin.BOOL);
    }

    private void offerParentheses(Match match, IASTInitializerList list, Semantics semantics) {
        IASTNode initializer = list.getParent() instanceof IASTEqualsInitializer equals ? equals : list;
        IASTNode owner = initializer.getParent();
        boolean mayVex = Initializations.of(semantics).at(list.getClauses()[0]).isPresent();
        if (mayVex || Nodes.initializerOf(owner).filter(initializer::equals).isEmpty()) {
            return;
        }
        IASTDeclarator variable = owner instanceof IASTDeclarator declarator ? declarator : null;
        if (variable == null || !Set.of(Storage.MEMBER, Storage.PARAMETER).contains(Storage.of(variable, semantics))) {
            match.fix(
                    "parentheses",
                    edits -> edits.replace(
                            variable == null
                                    ? edits.editable(list)
                                    : Span.at(edits.editable(Names.declaredBy(variable))
                                                    .end())
                                            .through(edits.editable(list)),
                            Arrays.stream(list.getClauses())
                                    .map(edits::text)
                                    .collect(Collectors.joining(", ", "(", ")"))));
        }
    }
}
