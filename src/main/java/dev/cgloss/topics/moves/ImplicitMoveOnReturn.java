package dev.cgloss.topics.moves;

import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Mentions;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Returns;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;

/** Finds a returned variable that cannot be elided, and is moved without a {@code std::move}. */
final class ImplicitMoveOnReturn implements Matcher {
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
        IASTDeclarator variable = returns.localNamedBy(value)
                .filter(Mentions.of(semantics)::showsClass)
                .orElse(null);
        Initialization made = variable == null
                ? null
                : Initializations.of(semantics).by(value).orElse(null);
        if (variable == null
                || made == null
                || made.type().isReference()
                || made.succeeds().isNo()) {
            return;
        }
        Type type = semantics.declarations().typeOf(variable);
        boolean isOwnParameter = Declarations.isParameter(variable) && type.isSameUnqualified(made.type());
        Signature constructor = made.function()
                .filter(Signature::isConstructor)
                .filter(chosen -> !isOwnParameter || Wording.takesOwnClass(chosen))
                .orElse(null);
        if (constructor == null) {
            if (isOwnParameter && !type.isConst() && semantics.standard().atLeast(Standard.CPP11)) {
                findings.report("unseen", statement).with("name", Nodes.bare(value));
            }
            return;
        }
        boolean moves = constructor.parameter(0).isRvalueReference()
                && !type.withoutReference().isConst();
        String variant;
        if (isOwnParameter) {
            variant = Wording.isPlainBytes(type, semantics) ? "plain" : moves ? "moved" : "copied";
        } else if (!moves || type.isSameUnqualified(made.type()) || Wording.isPlainBytes(type, semantics)) {
            return;
        } else {
            variant = type.isReference() ? "reference" : "converted";
        }
        findings.report(variant, statement)
                .with("name", Nodes.bare(value))
                .with("type", type.withoutReference().unqualified())
                .with("result", made.type())
                .with("constructor", Wording.spell(constructor))
                .withPhrase(
                        "because",
                        semantics.standard().before(Standard.CPP11) ? "too-old" : type.isConst() ? "const" : "no-move");
    }
}
