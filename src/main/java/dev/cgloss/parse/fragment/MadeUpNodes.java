package dev.cgloss.parse.fragment;

import java.util.Arrays;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEnumerationSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTForStatement;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTIfStatement;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IASTWhileStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCompositeTypeSpecifier;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;
import org.jspecify.annotations.Nullable;

/** Recognises the nodes that repairs gave rise to, by the names in them. */
public final class MadeUpNodes {
    private MadeUpNodes() {}

    public static boolean isMadeUp(@Nullable IASTNode node) {
        if (node == null) {
            return false;
        }
        if (node instanceof IASTName name) {
            return MadeUp.isName(name.toString())
                    || (name.getParent() instanceof IASTCompositeTypeSpecifier owner && isMadeUp(owner));
        } else if (node instanceof IASTIdExpression expression) {
            return isMadeUp(expression.getName());
        } else if (node instanceof IASTNamedTypeSpecifier type) {
            return isMadeUp(type.getName());
        } else if (node instanceof IASTCompositeTypeSpecifier type) {
            return MadeUp.isName(type.getName().toString())
                    || (type instanceof ICPPASTCompositeTypeSpecifier cpp
                            && Arrays.stream(cpp.getBaseSpecifiers()).anyMatch(MadeUpNodes::isMadeUp));
        } else if (node instanceof ICPPASTCompositeTypeSpecifier.ICPPASTBaseSpecifier base) {
            return MadeUp.TYPE.equals(base.getNameSpecifier().toString());
        } else if (node instanceof IASTDeclarator declarator) {
            return isMadeUp(declarator.getName());
        } else if (node instanceof IASTEnumerationSpecifier.IASTEnumerator enumerator) {
            return isMadeUp(enumerator.getName());
        } else if (node instanceof IASTFunctionDefinition function) {
            return isMadeUp(function.getDeclarator());
        } else if (node instanceof IASTSimpleDeclaration declaration) {
            return isMadeUp(declaration.getDeclSpecifier());
        } else if (node instanceof IASTParameterDeclaration parameter) {
            return isMadeUp(parameter.getDeclSpecifier());
        }
        return node instanceof IASTStatement statement && isMadeUpStatement(statement);
    }

    /** A made-up class keeps the reader's name for it where a constructor shows one. */
    public static boolean isMadeUpName(String name) {
        return MadeUp.isName(name);
    }

    private static boolean isMadeUpStatement(IASTStatement statement) {
        if (statement instanceof IASTExpressionStatement expression) {
            return isMadeUp(expression.getExpression());
        } else if (statement instanceof IASTIfStatement branch) {
            return isMadeUpCondition(branch.getConditionExpression());
        } else if (statement instanceof IASTWhileStatement loop) {
            return isMadeUpCondition(loop.getCondition());
        } else if (statement instanceof IASTForStatement loop) {
            return isMadeUpCondition(loop.getConditionExpression());
        }
        return holdsLooseStatements(statement);
    }

    private static boolean isMadeUpCondition(@Nullable IASTExpression condition) {
        return condition instanceof IASTIdExpression id
                && MadeUp.CONDITION.equals(id.getName().toString());
    }

    /** Whether this is the block that was put around loose statements. */
    public static boolean holdsLooseStatements(@Nullable IASTNode node) {
        return node instanceof IASTCompoundStatement
                && node.getParent() instanceof IASTFunctionDefinition function
                && function.getDeclarator().getName().toString().startsWith(MadeUp.STATEMENTS);
    }

    /** Whether the node is a part of a class that was declared for the sake of {@code Foo::bar() {…}}. */
    public static boolean isInSuppliedClass(IASTNode node) {
        for (IASTNode at = node; at != null; at = at.getParent()) {
            if (at instanceof IASTCompositeTypeSpecifier && ((ASTNode) at).getOffset() == MissingClasses.HEAD_OFFSET) {
                return true;
            }
        }
        return false;
    }
}
