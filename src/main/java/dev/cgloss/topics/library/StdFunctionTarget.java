package dev.cgloss.topics.library;

import dev.cgloss.semantics.LibraryTypes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTStandardFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;

/** Finds attempts to look inside a {@code std::function}: {@code target<T>()}, and comparing two of them. */
final class StdFunctionTarget implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        MemberCall.subscribe(on, Set.of("target"), this::target);
        on.node(IASTBinaryExpression.class, this::comparison);
    }

    private void target(MemberCall target, Semantics semantics, Findings findings) {
        IASTNode asked = Callees.templateArgumentOf(target.call()).orElse(null);
        if (asked == null || !target.type().is("std::function")) {
            return;
        }
        Type type = asked instanceof IASTTypeId id ? semantics.declarations().typeOf(id) : Type.UNKNOWN;
        Match match = target.report(type.isFunction() ? "function-type" : "target", semantics, findings)
                .with("asked", asked);
        if (type.isFunction() && type.isSpellable()) {
            match.fix("pointer", edits -> edits.replace(asked, type.pointer().toString()));
        }
    }

    private void comparison(IASTBinaryExpression binary, Semantics semantics, Findings findings) {
        boolean compares = binary.getOperator() == IASTBinaryExpression.op_equals
                || binary.getOperator() == IASTBinaryExpression.op_notequals;
        if (compares
                && isFunction(binary.getOperand1(), semantics)
                && isFunction(binary.getOperand2(), semantics)
                && Places.isAlwaysCompiled(binary)
                && !semantics.subject(OwnComparison.class, OwnComparison::in).exists()) {
            findings.report("comparison", binary)
                    .with("left", binary.getOperand1())
                    .with("right", binary.getOperand2());
        }
    }

    private static boolean isFunction(IASTExpression operand, Semantics semantics) {
        return LibraryTypes.of(semantics)
                .valueOf(operand)
                .filter(type -> type.is("std::function"))
                .isPresent();
    }

    /** Whether the paste declares a comparison that is not a member, and so might take two functions. */
    private record OwnComparison(boolean exists) {
        static OwnComparison in(Semantics semantics) {
            return new OwnComparison(semantics.nodes().stream()
                    .anyMatch(node -> node instanceof IASTStandardFunctionDeclarator function
                            && function.getParameters().length == 2
                            && Set.of("operator ==", "operator !=").contains(Callees.plain(function.getName()))));
        }
    }
}
