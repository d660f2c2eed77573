package dev.cgloss.semantics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunctionTemplate;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPParameterPackType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateArgument;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateParameter;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPDeferredClassInstance;

/** The template parameters that stand in a type where matching an argument against it would deduce them. */
public final class DeducedParameters {
    private DeducedParameters() {}

    /** Those of the function template itself. One to the left of {@code ::} or in a {@code decltype} is not deduced. */
    public static List<ICPPTemplateParameter> in(Type type, ICPPFunctionTemplate function, Semantics semantics) {
        List<IType> found = leavesOf(type, semantics).toList();
        return Arrays.stream(function.getTemplateParameters())
                .filter(parameter ->
                        parameter instanceof IType own && found.stream().anyMatch(own::isSameType))
                .toList();
    }

    private static Stream<IType> leavesOf(Type type, Semantics semantics) {
        Stream<Type> parts = Stream.empty();
        if (type.shape() instanceof Shape.Dependent dependent) {
            if (dependent.origin() instanceof ICPPParameterPackType pack) {
                parts = Stream.of(semantics.types().read(pack.getType()));
            } else if (dependent.origin() instanceof ICPPDeferredClassInstance instance) {
                parts = Arrays.stream(instance.getTemplateArguments())
                        .filter(ICPPTemplateArgument::isTypeValue)
                        .map(argument -> semantics.types().read(argument.getTypeValue()));
            } else {
                return Stream.of(dependent.origin());
            }
        } else if (type.isFunction()) {
            parts = Stream.concat(Stream.of(type.result()), type.parameters().stream());
        } else if (type.isReference()) {
            parts = Stream.of(type.withoutReference());
        } else if (type.isPointer() || type.isArray()) {
            parts = Stream.of(type.decayed().pointee());
        }
        return parts.flatMap(part -> leavesOf(part, semantics));
    }
}
