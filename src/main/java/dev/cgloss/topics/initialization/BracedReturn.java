package dev.cgloss.topics.initialization;

import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.Storage;
import dev.cgloss.semantics.Traits;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Edits;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;

/** Finds {@code return {…};}, and tells what the braces make of the function's return type. */
final class BracedReturn implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTReturnStatement.class, this::statement);
    }

    private void statement(IASTReturnStatement statement, Semantics semantics, Findings findings) {
        if (!semantics.isCpp() || !(statement.getReturnArgument() instanceof IASTInitializerList list)) {
            return;
        }
        Initialization made = Initializations.of(semantics).by(list).orElse(null);
        Type type = made == null ? Type.UNKNOWN : made.type().unqualified();
        String variant = made == null ? "value" : variantOf(made, list, semantics);
        Match match = Sites.report(variant, statement, semantics, findings)
                .with("list", list)
                .with("type", type)
                .withPhrase("result", type.isSpellable() && !type.toString().equals("auto") ? "typed" : "untyped");
        if (made != null) {
            made.function().ifPresent(function -> match.with("constructor", function.toString()));
        }
        if (variant.equals("explicit")) {
            match.fix("name-type", edits -> edits.insertBefore(list, spaceBefore(list, statement, edits) + type));
        } else if (variant.equals("copies-local")) {
            IASTInitializerClause local = list.getClauses()[0];
            match.with("local", local)
                    .fix(
                            "no-braces",
                            edits -> edits.replace(list, spaceBefore(list, statement, edits) + edits.text(local)));
        }
    }

    private String spaceBefore(IASTInitializerList list, IASTReturnStatement statement, Edits edits) {
        return edits.editable(list).start() - edits.editable(statement).start() > "return".length() ? "" : " ";
    }

    private String variantOf(Initialization made, IASTInitializerList list, Semantics semantics) {
        Type type = made.type();
        boolean isOwn = type.isClass() && !Sites.isLibraryClass(type, semantics);
        if (isOwn
                && made.outcome() == Initialization.Outcome.EXPLICIT
                && made.function()
                        .filter(function -> function.isExplicit().isYes())
                        .isPresent()
                && Sites.isChecked(list, semantics)) {
            return "explicit";
        } else if (made.succeeds().isNo()
                || type.isReference()
                || semantics.paste().isIncomplete(list)) {
            return "value";
        } else if (list.getSize() == 0) {
            return "empty";
        } else if (semantics.standard().atLeast(Standard.CPP11) && copiesLocal(made, list, semantics)) {
            return "copies-local";
        } else if (made.kind() == Initialization.Kind.AGGREGATE) {
            return "aggregate";
        }
        return isOwn && made.function().filter(Signature::isConstructor).isPresent() ? "constructor" : "value";
    }

    private boolean copiesLocal(Initialization made, IASTInitializerList list, Semantics semantics) {
        return made.copies()
                && Traits.of(semantics).isTriviallyCopyable(made.type()).isNo()
                && list.getClauses()[0] instanceof IASTIdExpression id
                && Names.resolve(id.getName())
                        .flatMap(semantics.declarations()::declaratorOf)
                        .filter(local -> Storage.of(local, semantics) == Storage.AUTOMATIC
                                && Nodes.enclosingFunction(local).equals(Nodes.enclosingFunction(list))
                                && semantics
                                        .declarations()
                                        .typeOf(local)
                                        .equals(made.type().unqualified()))
                        .isPresent();
    }
}
