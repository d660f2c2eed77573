package dev.cgloss.topics.moves;

import dev.cgloss.semantics.Closures;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Mentions;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Returns;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;

/** Finds {@code return local;} where the local has the function's own class type. */
final class NamedReturnValue implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTReturnStatement.class, this::statement);
    }

    private void statement(IASTReturnStatement statement, Semantics semantics, Findings findings) {
        IASTExpression value = statement.getReturnValue();
        if (!semantics.isCpp() || value == null) {
            return;
        }
        Returns returns = new Returns(semantics);
        IASTDeclarator local = returns.elidableLocal(value, returns.resultOf(statement))
                .filter(Mentions.of(semantics)::showsClass)
                .orElse(null);
        if (local == null || Closures.isClosure(semantics.typeOf(value))) {
            return;
        }
        Initialization made = Initializations.of(semantics).by(value).orElse(null);
        Signature constructor = made == null
                ? null
                : made.function().filter(Wording::takesOwnClass).orElse(null);
        if (made == null || constructor == null) {
            if (made == null || !made.succeeds().isNo()) {
                findings.report("unseen", statement).with("name", Nodes.bare(value));
            }
            return;
        }
        boolean isRefused = Wording.isRefused(made, value, semantics);
        if (!isRefused && made.succeeds().isNo()) {
            return;
        }
        Optional<IASTReturnStatement> rival = returns.rivalOf(local);
        String variant = isRefused
                ? "immovable"
                : Wording.isPlainBytes(made.type(), semantics) ? "plain" : rival.isPresent() ? "rivals" : "elidable";
        Wording.running(findings.report(variant, statement), constructor)
                .with("name", Nodes.bare(value))
                .with("line", rival.map(semantics.paste()::lineOf).orElse(0));
    }
}
