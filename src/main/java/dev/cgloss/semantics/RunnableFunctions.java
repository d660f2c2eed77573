package dev.cgloss.semantics;

import dev.cgloss.parse.syntax.OpaqueExpression;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPConstructor;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPUnknownBinding;

/**
 * Whether CDT's result for a call of a {@code constexpr} function can be believed. It takes a condition whose value it
 * does not know for false and runs on, so everything that the call can reach has to be in sight.
 */
final class RunnableFunctions {
    private final Semantics semantics;
    private final Map<IBinding, Boolean> known = new HashMap<>();

    private RunnableFunctions(Semantics semantics) {
        this.semantics = semantics;
    }

    static RunnableFunctions of(Semantics semantics) {
        return semantics.subject(RunnableFunctions.class, RunnableFunctions::new);
    }

    boolean isInSight(IBinding function) {
        IBinding pattern = Declarations.pattern(function);
        // The early entry answers a recursive call.
        Boolean answer = known.putIfAbsent(pattern, true);
        if (answer == null) {
            answer = Declarations.definitionNode(pattern)
                    .flatMap(node -> Nodes.enclosing(node, IASTDeclaration.class))
                    .filter(IASTFunctionDefinition.class::isInstance)
                    .filter(definition -> !semantics.paste().contains(definition) || isWhole(definition))
                    .isPresent();
            known.put(pattern, answer);
        }
        return answer;
    }

    private boolean isWhole(IASTDeclaration definition) {
        return !semantics.paste().isIncomplete(definition)
                && Nodes.within(definition, IASTExpression.class).stream().allMatch(this::isKnown);
    }

    private boolean isKnown(IASTExpression expression) {
        if (expression instanceof OpaqueExpression) {
            return false;
        }
        return !(expression instanceof IASTIdExpression || expression instanceof IASTFieldReference)
                || Names.referredToBy(expression)
                        .filter(binding -> !(binding instanceof IFunction)
                                || binding instanceof ICPPUnknownBinding
                                || binding instanceof ICPPConstructor
                                || isInSight(binding))
                        .isPresent();
    }
}
