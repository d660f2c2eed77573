package dev.cgloss.topics.library;

import dev.cgloss.semantics.Argument;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.LibraryType;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;

/** Finds a variant that is given the arguments of a constructor and not a finished value. */
final class VariantInPlace implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        Construction.subscribe(on, this::construction);
        MemberCall.subscribe(on, Set.of("emplace"), this::emplace);
    }

    private void construction(Construction made, Semantics semantics, Findings findings) {
        List<IASTNode> arguments = made.arguments();
        if (!made.type().is("std::variant", "boost::variant") || arguments.size() < 2) {
            return;
        }
        Optional<IASTNode> choice = choiceIn(arguments.get(0));
        Type first = new Operands(semantics).typeOf(arguments.get(0));
        if (choice.isPresent()) {
            choosing(made.report("in-place", semantics, findings), choice.get(), made.type(), semantics);
        } else if (first.isKnown() && !isTag(first) && Places.isAlwaysCompiled(made.node())) {
            Match match = made.report("no-choice", semantics, findings).with("count", arguments.size());
            soleTaker(made, semantics)
                    .ifPresent(alternative -> match.with("alternative", alternative)
                            .fix(
                                    "construct",
                                    edits -> edits.insertBefore(
                                                    arguments.get(0), alternative + (made.hasBraces() ? "{" : "("))
                                            .insertAfter(
                                                    arguments.get(arguments.size() - 1),
                                                    made.hasBraces() ? "}" : ")")));
        }
    }

    private void emplace(MemberCall emplace, Semantics semantics, Findings findings) {
        if (emplace.type().is("std::variant") && emplace.arguments().size() > 1) {
            Callees.templateArgumentOf(emplace.call())
                    .ifPresent(choice -> choosing(
                            emplace.report("emplace", semantics, findings), choice, emplace.type(), semantics));
        }
    }

    /** The {@code T} of {@code in_place_type<T>}, or the {@code N} of {@code in_place_index<N>}. */
    private static Optional<IASTNode> choiceIn(IASTNode tag) {
        return Nodes.within(tag, ICPPASTTemplateId.class).stream()
                .findFirst()
                .filter(id -> Callees.plain(id).startsWith("in_place_"))
                .flatMap(id -> Arrays.stream(id.getTemplateArguments()).findFirst());
    }

    private static boolean isTag(Type type) {
        return type.isNamed("std::in_place_type_t") || type.isNamed("std::in_place_index_t");
    }

    private static void choosing(Match match, IASTNode choice, LibraryType variant, Semantics semantics) {
        OptionalLong index = choice instanceof IASTExpression number
                ? semantics.constants().longValueOf(number)
                : OptionalLong.empty();
        Type indexed = index.isPresent()
                        && index.getAsLong() >= 0
                        && index.getAsLong() < variant.arguments().size()
                ? variant.argument((int) index.getAsLong())
                : Type.UNKNOWN;
        match.with(
                        "choice",
                        indexed.isKnown()
                                ? indexed.toString()
                                : semantics.paste().quote(choice))
                .withPhrase("alternative", choice instanceof IASTTypeId || indexed.isKnown() ? "typed" : "numbered");
    }

    private static Optional<Type> soleTaker(Construction made, Semantics semantics) {
        List<IASTInitializerClause> values = made.arguments().get(0).getParent() instanceof IASTInitializerList braces
                ? List.of(braces)
                : made.arguments().stream()
                        .map(IASTInitializerClause.class::cast)
                        .toList();
        Initialization.Syntax syntax =
                made.hasBraces() ? Initialization.Syntax.DIRECT_LIST : Initialization.Syntax.PARENTHESES;
        List<Type> takers = made.type().arguments().stream()
                .filter(Type::isClass)
                .filter(alternative -> Initializations.of(semantics)
                        .trying(alternative, syntax, Argument.all(values, semantics))
                        .succeeds()
                        .isYes())
                .toList();
        return takers.size() == 1 ? Optional.of(takers.get(0)) : Optional.empty();
    }
}
