package dev.cgloss.parse.syntax;

import java.util.Arrays;
import org.eclipse.cdt.core.dom.ast.ASTVisitor;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStandardFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorInitializer;
import org.eclipse.cdt.internal.core.dom.parser.IASTAmbiguityParent;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTAmbiguousDeclarator;

/**
 * {@code T a(U());} in a block. CDT takes it for an object, but it declares a function whenever {@code U} is a type
 * ([dcl.ambig.res]). Where a name is unknown, the object stays the likelier reading.
 */
final class FunctionOrObject extends CPPASTAmbiguousDeclarator {
    private FunctionOrObject(IASTDeclarator function, IASTDeclarator object) {
        super(function, object);
    }

    /** Any other declarator stays as it is. */
    static IASTDeclarator reconsider(IASTDeclarator read) {
        if (read instanceof CPPASTAmbiguousDeclarator ambiguous
                && ambiguous.getDeclarators()[0].getInitializer() instanceof ICPPASTConstructorInitializer values
                && ambiguous.getDeclarators()[1] instanceof IASTFunctionDeclarator function
                && Arrays.stream(values.getArguments()).anyMatch(value -> !(value instanceof IASTIdExpression))) {
            FunctionOrObject reordered =
                    new FunctionOrObject(function, ambiguous.getDeclarators()[0]);
            reordered.setOffsetAndLength(ambiguous);
            return reordered;
        }
        return read;
    }

    @Override
    protected IASTNode doResolveAmbiguity(ASTVisitor resolver) {
        IASTDeclarator object = getDeclarators()[1];
        IASTNode best = super.doResolveAmbiguity(resolver);
        if (best instanceof IASTStandardFunctionDeclarator function
                && Arrays.stream(function.getParameters()).anyMatch(FunctionOrObject::hasUnknownType)) {
            ((IASTAmbiguityParent) function.getParent()).replace(function, object);
            return object;
        }
        return best;
    }

    private static boolean hasUnknownType(IASTParameterDeclaration parameter) {
        return (parameter.getDeclSpecifier() instanceof IASTNamedTypeSpecifier named
                        && named.getName().resolvePreBinding() instanceof IProblemBinding)
                || (parameter.getDeclarator() instanceof IASTStandardFunctionDeclarator inner
                        && Arrays.stream(inner.getParameters()).anyMatch(FunctionOrObject::hasUnknownType));
    }
}
