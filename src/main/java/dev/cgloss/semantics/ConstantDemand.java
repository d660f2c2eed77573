package dev.cgloss.semantics;

import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTArrayModifier;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCaseStatement;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclarationStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEnumerationSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTIfStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTStaticAssertDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.jspecify.annotations.Nullable;

/** A place in C++ where the language asks for a constant expression. */
public enum ConstantDemand {
    STATIC_ASSERTION,
    TEMPLATE_ARGUMENT,
    CONSTEXPR_VARIABLE,
    CONSTEXPR_IF,
    CASE_LABEL,
    ENUMERATOR,
    /** The bound of a local array, where gcc and clang also take a run-time value. */
    LOCAL_ARRAY_BOUND;

    /** The place whose value cannot be worked out without evaluating this expression. */
    public static Optional<ConstantDemand> on(IASTExpression expression) {
        IASTNode node = expression;
        while (node.getParent() instanceof IASTExpression || node.getParent() instanceof IASTInitializer) {
            if (mayBeSkipped(node)) {
                return Optional.empty();
            }
            node = node.getParent();
        }
        return Expressions.isUnevaluated(expression) ? Optional.empty() : Optional.ofNullable(at(node));
    }

    private static boolean mayBeSkipped(IASTNode operand) {
        IASTNode parent = operand.getParent();
        boolean shortCircuits = Nodes.isBinary(parent, IASTBinaryExpression.op_logicalOr)
                || Nodes.isBinary(parent, IASTBinaryExpression.op_logicalAnd)
                || parent instanceof IASTConditionalExpression;
        return shortCircuits && !operand.equals(parent.getChildren()[0]);
    }

    private static @Nullable ConstantDemand at(IASTNode whole) {
        IASTNode parent = whole.getParent();
        if (parent instanceof ICPPASTStaticAssertDeclaration) {
            return STATIC_ASSERTION;
        } else if (parent instanceof ICPPASTTemplateId) {
            return TEMPLATE_ARGUMENT;
        } else if (parent instanceof ICPPASTIfStatement branch && branch.isConstexpr()) {
            return CONSTEXPR_IF;
        } else if (parent instanceof IASTCaseStatement) {
            return CASE_LABEL;
        } else if (parent instanceof IASTEnumerationSpecifier.IASTEnumerator) {
            return ENUMERATOR;
        } else if (parent instanceof IASTArrayModifier && parent.getParent() instanceof IASTDeclarator array) {
            return array.getParent().getParent() instanceof IASTDeclarationStatement ? LOCAL_ARRAY_BOUND : null;
        }
        return parent instanceof IASTDeclarator variable
                        && Declarations.specifiersOf(variable).orElse(null) instanceof ICPPASTDeclSpecifier specifiers
                        && specifiers.isConstexpr()
                ? CONSTEXPR_VARIABLE
                : null;
    }
}
