package dev.cgloss.semantics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.ASTGenericVisitor;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdInitializerExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorChainInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDecltypeSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDesignator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNewExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTSimpleTypeConstructorExpression;

/** Getting around the syntax tree. */
public final class Nodes {
    private Nodes() {}

    /** Without the parentheses around it. */
    public static IASTNode bare(IASTNode node) {
        return node instanceof IASTExpression expression ? bare(expression) : node;
    }

    public static IASTExpression bare(IASTExpression expression) {
        IASTExpression inner = expression;
        while (isUnary(inner, IASTUnaryExpression.op_bracketedPrimary)) {
            inner = ((IASTUnaryExpression) inner).getOperand();
        }
        return inner;
    }

    /** With the parentheses around it. */
    public static IASTNode parenthesized(IASTNode node) {
        IASTNode outer = node;
        while (isUnary(outer.getParent(), IASTUnaryExpression.op_bracketedPrimary)) {
            outer = outer.getParent();
        }
        return outer;
    }

    /** The node that uses this one: its nearest ancestor that is not a pair of parentheses. */
    public static IASTNode user(IASTNode node) {
        return parenthesized(node).getParent();
    }

    public static boolean isUnary(IASTNode node, int operator) {
        return node instanceof IASTUnaryExpression unary
                && unary.getOperator() == operator
                && unary.getOperand() != null;
    }

    public static boolean isBinary(IASTNode node, int operator) {
        return node instanceof IASTBinaryExpression binary && binary.getOperator() == operator;
    }

    /** {@code =} or a compound assignment. */
    public static boolean isAssignment(IASTNode node) {
        return node instanceof IASTBinaryExpression binary
                && binary.getOperator() >= IASTBinaryExpression.op_assign
                && binary.getOperator() <= IASTBinaryExpression.op_binaryOrAssign;
    }

    /** The initializer of a declarator, a {@code new}, a {@code T{…}}, a compound literal or a member initializer. */
    public static Optional<IASTInitializer> initializerOf(IASTNode owner) {
        if (owner instanceof IASTDeclarator declarator) {
            return Optional.ofNullable(declarator.getInitializer());
        } else if (owner instanceof ICPPASTNewExpression made) {
            return Optional.ofNullable(made.getInitializer());
        } else if (owner instanceof ICPPASTSimpleTypeConstructorExpression made) {
            return Optional.ofNullable(made.getInitializer());
        } else if (owner instanceof IASTTypeIdInitializerExpression literal) {
            return Optional.ofNullable(literal.getInitializer());
        }
        return owner instanceof ICPPASTConstructorChainInitializer member
                ? Optional.ofNullable(member.getInitializer())
                : Optional.empty();
    }

    /** The values in {@code (a, b)}, {@code {a, b}}, {@code = {a, b}} or {@code = a}. */
    public static List<IASTInitializerClause> valuesOf(IASTInitializer initializer) {
        if (initializer instanceof IASTEqualsInitializer equals) {
            IASTInitializerClause clause = equals.getInitializerClause();
            return clause instanceof IASTInitializerList list
                    ? valuesOf(list)
                    : Stream.ofNullable(clause).toList();
        } else if (initializer instanceof ICPPASTConstructorInitializer parentheses) {
            return List.of(parentheses.getArguments());
        }
        return initializer instanceof IASTInitializerList list ? List.of(list.getClauses()) : List.of();
    }

    /** The expression in an initializer that has one value and no more. */
    public static Optional<IASTExpression> soleValueOf(IASTInitializer initializer) {
        List<IASTInitializerClause> values = valuesOf(initializer);
        return values.size() == 1 && values.get(0) instanceof IASTExpression value
                ? Optional.of(value)
                : Optional.empty();
    }

    /** The nearest ancestor of a type. */
    public static <N> Optional<N> enclosing(IASTNode node, Class<N> type) {
        for (IASTNode outer = node.getParent(); outer != null; outer = outer.getParent()) {
            if (type.isInstance(outer)) {
                return Optional.of(type.cast(outer));
            }
        }
        return Optional.empty();
    }

    /** The innermost function definition or lambda around a node. */
    public static Optional<IASTNode> enclosingFunction(IASTNode node) {
        for (IASTNode outer = node.getParent(); outer != null; outer = outer.getParent()) {
            if (outer instanceof IASTFunctionDefinition || outer instanceof ICPPASTLambdaExpression) {
                return Optional.of(outer);
            }
        }
        return Optional.empty();
    }

    public static boolean isWithin(IASTNode node, IASTNode ancestor) {
        IASTNode outer = node;
        while (outer != null && !outer.equals(ancestor)) {
            outer = outer.getParent();
        }
        return outer != null;
    }

    /** Every node of a type in a subtree, its root included, parents before their children. */
    public static <N> List<N> within(IASTNode root, Class<N> type) {
        List<N> found = new ArrayList<>();
        root.accept(new ASTGenericVisitor(true) {
            @Override
            protected int genericVisit(IASTNode node) {
                if (type.isInstance(node)) {
                    found.add(type.cast(node));
                }
                return PROCESS_CONTINUE;
            }

            @Override
            public int visit(ICPPASTDecltypeSpecifier specifier) {
                return genericVisit(specifier);
            }

            // The generic visitor knows C's designators only.
            @Override
            public int visit(ICPPASTDesignator designator) {
                return genericVisit(designator);
            }
        });
        return found;
    }
}
