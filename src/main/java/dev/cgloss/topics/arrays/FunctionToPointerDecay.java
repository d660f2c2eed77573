package dev.cgloss.topics.arrays;

import dev.cgloss.semantics.Blocks;
import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Decay;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;

/** Finds a function's name that becomes a pointer, by itself or through {@code &} or {@code *}. */
final class FunctionToPointerDecay implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTIdExpression.class, this::name);
    }

    private void name(IASTIdExpression name, Semantics semantics, Findings findings) {
        Type function = semantics.typeOf(name);
        if (!function.isFunction()
                || (Names.resolve(name.getName()).orElse(null) instanceof ICPPMethod method && !method.isStatic())) {
            return;
        }
        IASTNode user = Nodes.user(name);
        Match match;
        if (Nodes.isUnary(user, IASTUnaryExpression.op_amper)) {
            match = findings.report("address", user);
        } else if (Nodes.isUnary(user, IASTUnaryExpression.op_star)) {
            while (Nodes.isUnary(Nodes.user(user), IASTUnaryExpression.op_star)) {
                user = Nodes.user(user);
            }
            match = findings.report("dereference", user).with("whole", user);
        } else if (Blocks.isCondition(name)) {
            match = findings.report("tested", name);
            offerCall(match, name, function);
        } else if (Decay.happensTo(name, semantics).isYes() && !isManipulator(name, user, semantics)) {
            boolean toBool = semantics
                    .destinationOf(name)
                    .filter(to -> to.type().is(Builtin.BOOL))
                    .isPresent();
            match = findings.report(toBool ? "to-bool" : "implicit", name);
            if (toBool) {
                offerCall(match, name, function);
            }
        } else {
            return;
        }
        match.with("name", name).with("pointer", function.pointer());
    }

    private void offerCall(Match match, IASTIdExpression name, Type function) {
        if (function.parameters().isEmpty() && function.result().isScalar()) {
            match.fix("call", edits -> edits.insertAfter(name, "()"));
        }
    }

    /** {@code std::endl} does decay, but nobody who writes it is asking about that. */
    private boolean isManipulator(IASTIdExpression name, IASTNode user, Semantics semantics) {
        return (Nodes.isBinary(user, IASTBinaryExpression.op_shiftLeft)
                        || Nodes.isBinary(user, IASTBinaryExpression.op_shiftRight))
                && Names.resolve(name.getName())
                        .filter(semantics.declarations()::isFromLibrary)
                        .isPresent();
    }
}
