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
    private FunctionOrObject(IASTDeclarator function, IASTDeclarator object, CPPASTAmbiguousDeclarator place) {
        super(function, object);
        setOffsetAndLength(place);
    }

    /** Any other declarator stays as it is. */
    static IASTDeclarator reconsider(IASTDeclarator read) {
        if (!(read instanceof CPPASTAmbiguousDeclarator ambiguous)) {
            return read;
        }
        IASTDeclarator first = ambiguous.getDeclarators()[0];
        IASTDeclarator second = ambiguous.getDeclarators()[1];
        if (first.getInitializer() instanceof ICPPASTConstructorInitializer values
                && second instanceof IASTFunctionDeclarator
                && Arrays.stream(values.getArguments()).anyMatch(value -> !(value instanceof IASTIdExpression))) {
            return new FunctionOrObject(second, first, ambiguous);
        }
        // Outside a block CDT prefers the function, even for T p(std::move(q));.
        return first instanceof IASTStandardFunctionDeclarator function
                        && second.getInitializer() instanceof ICPPASTConstructorInitializer
                        && Arrays.stream(function.getParameters())
                                .anyMatch(parameter -> looksLikeCall(parameter.getDeclarator()))
                ? new FunctionOrObject(first, second, ambiguous)
                : read;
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

    /** CDT has two readings of a parameter {@code f(x)} as well. */
    private static boolean looksLikeCall(IASTDeclarator parameter) {
        return parameter instanceof CPPASTAmbiguousDeclarator
                || LikelyStatements.looksLikeArgument(parameter)
                || (parameter instanceof IASTFunctionDeclarator
                        && parameter.getNestedDeclarator() == null
                        && parameter.getPointerOperators().length == 0
                        && parameter.getName().getSimpleID().length == 0);
    }
}
