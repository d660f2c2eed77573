package dev.cgloss.semantics;

import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTPointerOperator;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTReferenceOperator;

/**
 * Deduces {@code auto} for a variable with one initializing expression, from our own type of that expression. Braces,
 * range-for and return types are left to CDT.
 */
record AutoDeduction(Semantics semantics) {

    Optional<Type> of(IASTDeclarator declarator) {
        if (!(Declarations.specifiersOf(declarator).orElse(null) instanceof IASTSimpleDeclSpecifier specifiers)
                || !(declarator.getInitializer() instanceof IASTEqualsInitializer equals)
                || !(equals.getInitializerClause() instanceof IASTExpression initializer)
                || declarator.getNestedDeclarator() != null) {
            return Optional.empty();
        }
        if (specifiers.getType() == IASTSimpleDeclSpecifier.t_decltype_auto) {
            return Optional.of(semantics.expressions().decltypeOf(initializer));
        }
        Value value = semantics.valueOf(initializer);
        IASTPointerOperator[] operators = declarator.getPointerOperators();
        if (value.type().shape() instanceof Shape.Unknown) {
            return Optional.of(Type.UNKNOWN);
        } else if (value.type().isDependent() || operators.length > 1) {
            return Optional.empty();
        }
        boolean isConst = specifiers.isConst();
        Type deduced;
        if (operators.length == 0) {
            deduced = value.type().decayed();
        } else if (operators[0] instanceof ICPPASTReferenceOperator reference) {
            boolean forwards = reference.isRValueReference() && !isConst && !specifiers.isVolatile();
            if (forwards && value.category() == Category.UNKNOWN) {
                return Optional.of(Type.UNKNOWN);
            }
            deduced = forwards && value.category() == Category.LVALUE
                    ? value.type().reference(false)
                    : value.type();
        } else {
            deduced = value.type().decayed().pointee();
        }
        return Optional.of(
                new DeclaratorTypes(semantics).derive(deduced.qualified(isConst, specifiers.isVolatile()), declarator));
    }
}
