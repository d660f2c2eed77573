package dev.cgloss.semantics;

import dev.cgloss.source.Standard;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionList;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;

/** How two parts of one full expression are ordered under the chosen standard ([intro.execution], C17 6.5). */
public enum EvaluationOrder {
    BEFORE,
    AFTER,
    /** They are the two arms of a {@code ?:}. */
    EXCLUSIVE,
    /** One is finished before the other begins, and the compiler chooses which. */
    UNSPECIFIED,
    /** They may even overlap, unless a function call keeps them apart. */
    UNSEQUENCED;

    public boolean isOpen() {
        return this == UNSPECIFIED || this == UNSEQUENCED;
    }

    /** Of the first with respect to the second. An operand comes before what is done with it. */
    public static EvaluationOrder between(IASTNode first, IASTNode second, Semantics semantics) {
        if (Nodes.isWithin(first, second)) {
            return BEFORE;
        }
        Map<IASTNode, IASTNode> towardsFirst = new HashMap<>();
        for (IASTNode node = first; node.getParent() != null; node = node.getParent()) {
            towardsFirst.put(node.getParent(), node);
        }
        for (IASTNode node = second; !node.equals(first); node = node.getParent()) {
            IASTNode sibling = towardsFirst.get(node.getParent());
            if (sibling != null) {
                return amongOperands(sibling, node, semantics);
            }
        }
        return AFTER;
    }

    /** Whether a part of an expression runs only if a {@code &&}, {@code ||} or {@code ?:} within it says so. */
    public static boolean isConditional(IASTNode part, IASTNode whole) {
        for (IASTNode node = part; !node.equals(whole) && node.getParent() != null; node = node.getParent()) {
            IASTNode parent = node.getParent();
            if ((isLogical(parent) || parent instanceof IASTConditionalExpression)
                    && !node.equals(parent.getChildren()[0])) {
                return true;
            }
        }
        return false;
    }

    private static EvaluationOrder amongOperands(IASTNode one, IASTNode other, Semantics semantics) {
        IASTNode parent = one.getParent();
        List<IASTNode> operands = List.of(parent.getChildren());
        EvaluationOrder asWritten = operands.indexOf(one) < operands.indexOf(other) ? BEFORE : AFTER;
        boolean involvesFirst = operands.get(0).equals(one) || operands.get(0).equals(other);
        boolean isCpp17 = semantics.isCpp() && semantics.standard().atLeast(Standard.CPP17);
        if (parent instanceof IASTConditionalExpression) {
            return involvesFirst ? asWritten : EXCLUSIVE;
        } else if (parent instanceof IASTExpressionList || isLogical(parent)) {
            return !isCpp17 && semantics.calls().at(parent).isPresent() ? UNSEQUENCED : asWritten;
        } else if (parent instanceof IASTInitializerList) {
            return semantics.isCpp() ? asWritten : UNSPECIFIED;
        } else if (parent instanceof ICPPASTLambdaExpression) {
            return UNSPECIFIED;
        } else if (!isCpp17) {
            return UNSEQUENCED;
        } else if (parent instanceof IASTFunctionCallExpression) {
            return involvesFirst ? asWritten : UNSPECIFIED;
        } else if (parent instanceof ICPPASTConstructorInitializer) {
            return UNSPECIFIED;
        } else if (Nodes.isAssignment(parent)) {
            return asWritten == BEFORE ? AFTER : BEFORE;
        }
        return parent instanceof IASTBinaryExpression binary && !goesLeftToRight(binary) ? UNSEQUENCED : asWritten;
    }

    private static boolean isLogical(IASTNode node) {
        return Nodes.isBinary(node, IASTBinaryExpression.op_logicalAnd)
                || Nodes.isBinary(node, IASTBinaryExpression.op_logicalOr);
    }

    private static boolean goesLeftToRight(IASTBinaryExpression binary) {
        return switch (binary.getOperator()) {
            case IASTBinaryExpression.op_shiftLeft,
                    IASTBinaryExpression.op_shiftRight,
                    IASTBinaryExpression.op_pmdot,
                    IASTBinaryExpression.op_pmarrow -> true;
            default -> false;
        };
    }
}
