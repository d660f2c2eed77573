package dev.cgloss.semantics;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunctionTemplate;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPParameterPackType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateParameter;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPDeferredClassInstance;

/** What deduction makes of a braced list, which has no type of its own ([temp.deduct.call]). */
public final class ListDeduction {
    private ListDeduction() {}

    /** Also for an {@code initializer_list<T>} whose {@code T} is a template parameter. */
    public static boolean isInitializerList(Type type) {
        return type.isNamed("std::initializer_list")
                || (type.shape() instanceof Shape.Dependent dependent
                        && dependent.origin() instanceof ICPPDeferredClassInstance instance
                        && Names.qualified(instance.getClassTemplate()).equals("std::initializer_list"));
    }

    /** The different types that the list's expressions give for the {@code T} of an {@code initializer_list<T>}. */
    public static List<Type> elementTypesOf(IASTInitializerList list, Semantics semantics) {
        return Argument.of(list, semantics).items().stream()
                .filter(item -> !item.isList())
                .map(item -> item.standsForSeveral(semantics)
                        ? Type.UNKNOWN
                        : item.type().decayed())
                .distinct()
                .toList();
    }

    /**
     * The template parameter that stays unknown if a braced list is the argument with this index: the function's
     * parameter is a bare {@code T}, and nothing else supplies it.
     *
     * @param written how many template arguments the call spells out
     */
    public static Optional<ICPPTemplateParameter> leftUndeduced(
            Signature function, int index, int written, Semantics semantics) {
        if (function.binding() == null
                || !(Declarations.pattern(function.binding()) instanceof ICPPFunctionTemplate template)) {
            return Optional.empty();
        }
        List<Type> parameters = Methods.of(semantics).signatureOf(template).parameters();
        int position = template.hasParameterPack() ? Math.min(index, parameters.size() - 1) : index;
        if (position < 0 || position >= parameters.size() || !isBare(parameters.get(position), semantics)) {
            return Optional.empty();
        }
        return DeducedParameters.in(parameters.get(position), template, semantics).stream()
                .filter(own -> own.getParameterPosition() >= written && own.getDefaultValue() == null)
                .filter(own -> IntStream.range(0, parameters.size())
                        .noneMatch(other -> other != position
                                && DeducedParameters.in(parameters.get(other), template, semantics)
                                        .contains(own)))
                .findFirst();
    }

    /** Whether a template's instance got a template argument from the elements of the list with this index. */
    public static boolean deducesFromElements(Signature instance, int index, Semantics semantics) {
        if (instance.binding() == null
                || !(Declarations.pattern(instance.binding()) instanceof ICPPFunctionTemplate template)) {
            return false;
        }
        Type declared =
                Methods.of(semantics).signatureOf(template).parameter(index).withoutReference();
        return (declared.isArray() || isInitializerList(declared))
                && !DeducedParameters.in(declared, template, semantics).isEmpty();
    }

    private static boolean isBare(Type parameter, Semantics semantics) {
        return parameter.withoutReference().shape() instanceof Shape.Dependent dependent
                && (dependent.origin() instanceof ICPPParameterPackType pack
                        ? isBare(semantics.types().read(pack.getType()), semantics)
                        : dependent.origin() instanceof ICPPTemplateParameter);
    }
}
