package dev.cgloss.semantics;

import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTPointerOperator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTReferenceOperator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateTypeParameter;

/** Tells a forwarding reference from an rvalue reference, which is written the same way. */
public final class ForwardingReferences {
    private ForwardingReferences() {}

    /** Whether it is an unqualified {@code auto&&}, or a {@code T&&} whose {@code T} a call of its function deduces. */
    public static boolean isDeclaredBy(IASTDeclarator declarator, Semantics semantics) {
        IASTPointerOperator[] operators = declarator.getPointerOperators();
        IASTDeclSpecifier specifiers = Declarations.specifiersOf(declarator).orElse(null);
        if (operators.length != 1
                || !(operators[0] instanceof ICPPASTReferenceOperator reference && reference.isRValueReference())
                || !Declarations.isOutermost(declarator)
                || specifiers == null
                || specifiers.isConst()
                || specifiers.isVolatile()) {
            return false;
        } else if (Declarations.isPlaceholder(specifiers)) {
            return !(declarator.getInitializer() instanceof IASTEqualsInitializer equals
                    && equals.getInitializerClause() instanceof IASTInitializerList);
        }
        return Declarations.isParameter(declarator)
                && specifiers instanceof IASTNamedTypeSpecifier named
                && isDeducedBy((IASTFunctionDeclarator) declarator.getParent().getParent(), named.getName(), semantics);
    }

    private static boolean isDeducedBy(IASTFunctionDeclarator function, IASTName type, Semantics semantics) {
        IASTNode owner = Declarations.outermost(function).getParent();
        if (owner instanceof ICPPASTLambdaExpression lambda) {
            return Names.resolve(type)
                    .filter(ICPPTemplateTypeParameter.class::isInstance)
                    .flatMap(Declarations::definitionNode)
                    .flatMap(semantics.paste()::spanOf)
                    .flatMap(declared -> semantics.paste().spanOf(lambda).filter(whole -> whole.contains(declared)))
                    .isPresent();
        }
        return owner instanceof IASTDeclaration declaration
                && TemplateHeads.functionOf(declaration)
                        .filter(function::equals)
                        .isPresent()
                && TemplateHeads.isAmong(type, TemplateHeads.ownParameters(declaration));
    }
}
