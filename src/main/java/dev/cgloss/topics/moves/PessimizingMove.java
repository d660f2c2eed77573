package dev.cgloss.topics.moves;

import dev.cgloss.semantics.Category;
import dev.cgloss.semantics.Destination;
import dev.cgloss.semantics.Expressions;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Move;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Returns;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.Type;
import dev.cgloss.semantics.Value;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTSimpleTypeConstructorExpression;

/** Finds a {@code std::move} around a returned local or a temporary, where it gains nothing and may cost a move. */
final class PessimizingMove implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(
                IASTFunctionCallExpression.class,
                (call, semantics, findings) -> Move.at(call, semantics)
                        .filter(move -> !Expressions.isUnevaluated(call))
                        .ifPresent(move ->
                                variantOf(move, semantics).ifPresent(variant -> report(move, variant, findings))));
    }

    private void report(Move move, String variant, Findings findings) {
        Match match = findings.report(variant, move.call())
                .with("value", move.operand())
                .withPhrase("runs", "unknown")
                .fix("unwrap", edits -> Wording.unwrap(move, edits));
        if (move.function() != null && Wording.takesOwnClass(move.function())) {
            Wording.running(match, move.function());
        }
    }

    private Optional<String> variantOf(Move move, Semantics semantics) {
        Value operand = semantics.valueOf(move.operand());
        if (operand.category() == Category.PRVALUE
                || (operand.type().isOpaque()
                        && Nodes.bare(move.operand()) instanceof ICPPASTSimpleTypeConstructorExpression)) {
            return ofTemporary(move, operand.type(), semantics);
        }
        return Nodes.user(move.call()) instanceof IASTReturnStatement statement
                ? ofReturned(move, statement, semantics)
                : Optional.empty();
    }

    private Optional<String> ofTemporary(Move move, Type type, Semantics semantics) {
        if (move.fate() == Move.Fate.BOUND) {
            return semantics
                    .destinationOf(move.call())
                    .filter(to -> to.role() == Destination.Role.VARIABLE
                            && to.type().withoutReference().isSameUnqualified(type))
                    .map(to -> "dangling");
        }
        Signature function = move.function();
        boolean losesElision = move.fate() == Move.Fate.CONSTRUCTS
                && function != null
                && function.owner().isSameUnqualified(type);
        return Optional.of(losesElision ? "temporary" : "already-rvalue");
    }

    private Optional<String> ofReturned(Move move, IASTReturnStatement statement, Semantics semantics) {
        Returns returns = new Returns(semantics);
        Type result = returns.resultOf(statement);
        IASTDeclarator variable = returns.localNamedBy(move.operand()).orElse(null);
        if (variable == null || result.isReference()) {
            return Optional.empty();
        }
        Type type = semantics.declarations().typeOf(variable);
        if (type.isReference()) {
            return Optional.empty();
        } else if (returns.elidableLocal(move.operand(), result).isPresent()) {
            return Optional.of("local");
        } else if (type.isSameUnqualified(result)) {
            return Optional.of("redundant");
        }
        Initialization without = returns.ofReturn(move.operand(), result);
        return without.isImplicitMove()
                        && without.function()
                                .filter(chosen -> chosen.equals(move.function()))
                                .isPresent()
                ? Optional.of("redundant")
                : Optional.empty();
    }
}
