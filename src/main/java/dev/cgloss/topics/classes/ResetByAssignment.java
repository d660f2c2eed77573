package dev.cgloss.topics.classes;

import dev.cgloss.semantics.MemberFunction;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Resolution;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.Traits;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTSimpleTypeConstructorExpression;

/** Finds {@code x = T()}, {@code x = T{}} and {@code x = {}} on a class object. */
final class ResetByAssignment implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTBinaryExpression.class, this::assignment);
    }

    private void assignment(IASTBinaryExpression assignment, Semantics semantics, Findings findings) {
        if (!semantics.isCpp()
                || assignment.getOperator() != IASTBinaryExpression.op_assign
                || assignment.getInitOperand2() == null) {
            return;
        }
        IASTExpression target = assignment.getOperand1();
        Type type = semantics.typeOf(target).unqualified();
        boolean isOwn = MemberFunction.isOwnObject(target);
        if (!isOwn && !type.isClass() && !type.isOpaque()) {
            return;
        }
        IASTNode value = Nodes.bare(assignment.getInitOperand2());
        if (value instanceof IASTInitializerList list && list.getSize() == 0) {
            braces(assignment, type, isOwn, semantics, findings);
        } else {
            emptyConstruction(value, type, isOwn, semantics)
                    .ifPresent(name -> findings.report("temporary", assignment)
                            .with("object", target)
                            .with("value", value)
                            .with("type", name));
        }
    }

    private void braces(
            IASTBinaryExpression assignment, Type type, boolean isOwn, Semantics semantics, Findings findings) {
        Signature chosen = semantics
                .calls()
                .resolutionAt(assignment)
                .flatMap(Resolution::function)
                .orElse(null);
        Match match;
        if (chosen == null
                || isOwn
                || type.composite()
                        .filter(semantics.declarations()::isFromLibrary)
                        .isPresent()) {
            match = findings.report("braces", assignment);
        } else if (chosen.isCopy() || chosen.isMove()) {
            match = findings.report("braced-temporary", assignment).with("type", type);
        } else {
            match = findings.report("other-overload", assignment)
                    .with("type", type)
                    .with("parameter", chosen.parameter(0));
            if (Traits.of(semantics).isDefaultConstructible(type).isYes()
                    && Traits.of(semantics).isMoveAssignable(type).isYes()) {
                match.fix("name-type", edits -> edits.replace(assignment.getInitOperand2(), type + "()"));
            }
        }
        match.with("object", assignment.getOperand1());
    }

    /** The {@code T} of {@code T()} or {@code T{}}, if that is the target's type, or may be a class and the target's. */
    private Optional<String> emptyConstruction(IASTNode value, Type target, boolean isOwn, Semantics semantics) {
        IASTNode name;
        Type made;
        if (value instanceof IASTFunctionCallExpression call && call.getArguments().length == 0) {
            name = call.getFunctionNameExpression();
            made = semantics.calls().typeNamedBy(call).orElse(null);
        } else if (value instanceof ICPPASTSimpleTypeConstructorExpression braced
                && braced.getInitializer() != null
                && Nodes.valuesOf(braced.getInitializer()).isEmpty()) {
            name = braced.getDeclSpecifier();
            made = semantics.typeOf(braced);
        } else {
            return Optional.empty();
        }
        String written = semantics.paste().quote(name);
        boolean fits = made == null
                ? target.isOpaque() && target.toString().equals(written)
                : made.isSameUnqualified(target)
                        || ((isOwn || !target.isSpellable()) && (made.isClass() || made.isOpaque()));
        return fits ? Optional.of(written) : Optional.empty();
    }
}
