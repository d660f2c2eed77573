package dev.cgloss.semantics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassType;

/**
 * A variable's type as it is written, {@code std::map<Key, Widget>} say. With an argument that is out of sight the
 * whole {@link Type} is unknown, but the template and the other arguments can still be read.
 *
 * @param template the qualified name
 */
public record WrittenInstance(String template, List<Type> arguments) {

    public static Optional<WrittenInstance> of(IASTDeclarator variable, Semantics semantics) {
        if (!(Declarations.specifiersOf(variable).orElse(null) instanceof IASTNamedTypeSpecifier named
                && named.getName().getLastName() instanceof ICPPASTTemplateId id)) {
            return Optional.empty();
        }
        List<Type> arguments = Arrays.stream(id.getTemplateArguments())
                .map(argument -> argument instanceof IASTTypeId type
                        ? semantics.declarations().typeOf(type)
                        : Type.of(new Shape.Unknown(semantics.paste().quote(argument))))
                .toList();
        return Names.resolve(id.getTemplateName())
                .filter(ICPPClassType.class::isInstance)
                .map(template -> new WrittenInstance(Names.qualified(template), arguments));
    }

    /** Of the variable or member that an expression names. */
    public static Optional<WrittenInstance> namedBy(IASTNode expression, Semantics semantics) {
        return Names.referredToBy(expression)
                .flatMap(semantics.declarations()::declaratorOf)
                .flatMap(variable -> of(variable, semantics));
    }

    public Type argument(int index) {
        return index < arguments.size() ? arguments.get(index) : Type.UNKNOWN;
    }
}
