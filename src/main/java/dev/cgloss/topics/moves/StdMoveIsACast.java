package dev.cgloss.topics.moves;

import dev.cgloss.semantics.Expressions;
import dev.cgloss.semantics.Move;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.SpecialMembers;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;

/** Finds {@code std::move(x)}, and says what, if anything, then does the moving. */
final class StdMoveIsACast implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(
                IASTFunctionCallExpression.class,
                (call, semantics, findings) ->
                        Move.at(call, semantics).ifPresent(move -> report(move, semantics, findings)));
    }

    private void report(Move move, Semantics semantics, Findings findings) {
        Match match = findings.report(variantOf(move, semantics), move.call())
                .with("value", move.operand())
                .with("call", move.call())
                .with("type", semantics.typeOf(move.operand()));
        if (move.function() != null) {
            match.with("function", Wording.spell(move.function()));
        } else {
            semantics.calls().at(move.taker()).ifPresent(callee -> match.with("function", callee.name()));
        }
        if (move.fate() == Move.Fate.READ_ONLY) {
            match.fix("unwrap", edits -> Wording.unwrap(move, edits));
        }
    }

    private String variantOf(Move move, Semantics semantics) {
        Signature function = move.function();
        if (Expressions.isUnevaluated(move.call())) {
            return "cast";
        } else if (function != null && move.fate() != Move.Fate.SCALAR) {
            SpecialMembers members = SpecialMembers.of(semantics);
            if (members.isDeleted(function).isYes()
                    || !function.parameter(0).isReference()
                    || Wording.spell(function).contains("__")) {
                return "cast";
            }
            return members.isTrivial(function).isYes() ? "plain" : move.copies() ? "copies" : "moves";
        }
        return switch (move.fate()) {
            case OFFERED -> "offered";
            case READ_ONLY -> "read-only";
            case BOUND -> "bound";
            case DISCARDED -> "discarded";
            case SCALAR -> Wording.canName(semantics.typeOf(move.operand())) ? "plain" : "cast";
            default -> "cast";
        };
    }
}
