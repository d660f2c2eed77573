package dev.cgloss.semantics;

import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IFunction;
import org.eclipse.cdt.core.dom.ast.IParameter;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunctionTemplate;
import org.jspecify.annotations.Nullable;

/**
 * A call of a function, a constructor or an overloaded operator.
 *
 * @param function null for a call through a pointer, and for an implicit member that CDT does not declare
 * @param type the function's; a template's with its arguments filled in
 * @param arguments one for each parameter that is given one; a member operator's object is not among them
 * @param isViable false where the one function of that name does not accept the arguments, or CDT cannot tell
 */
public record Call(
        IASTNode node,
        @Nullable IFunction function,
        String name,
        Type type,
        List<IASTInitializerClause> arguments,
        boolean isViable) {

    public boolean isVariadic() {
        return type.shape() instanceof Shape.Function signature && signature.isVariadic();
    }

    /** Whether a function template takes the argument in a parameter whose type is a template parameter. */
    public boolean takesAnyType(int index, Semantics semantics) {
        if (function == null || !(Declarations.pattern(function) instanceof ICPPFunctionTemplate template)) {
            return false;
        }
        List<Type> parameters = semantics.declarations().typeOf(template).parameters();
        return !parameters.isEmpty()
                && parameters
                        .get(Math.min(index, parameters.size() - 1))
                        .withoutReference()
                        .isOpaque();
    }

    /** The parameter's name, or an empty one. */
    public String parameterName(int index) {
        IParameter[] parameters = function == null ? null : Cdt.ask(function::getParameters);
        return parameters != null && index < parameters.length ? parameters[index].getName() : "";
    }
}
