package dev.cgloss.semantics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassTemplate;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateInstance;
import org.eclipse.cdt.internal.core.dom.parser.IntegralValue;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPEvaluation;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.EvalFixed;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.EvalInitList;
import org.jspecify.annotations.Nullable;

/**
 * Class template argument deduction ([over.match.class.deduct]). CDT can choose among constructors and guides, but by
 * itself passes them no more than one argument.
 */
record ClassDeduction(Semantics semantics) {
    /** Empty unless the specifiers name a class template alone; the template itself if the outcome is not known. */
    Optional<Type> of(IASTDeclSpecifier specifiers, @Nullable IASTInitializer initializer) {
        if (!(specifiers instanceof IASTNamedTypeSpecifier named)) {
            return Optional.empty();
        }
        IASTNode given =
                initializer instanceof IASTEqualsInitializer equals ? equals.getInitializerClause() : initializer;
        return of(
                        named.getName(),
                        initializer == null ? List.of() : Nodes.valuesOf(initializer),
                        given instanceof IASTInitializerList)
                .map(type -> type.qualified(specifiers.isConst(), specifiers.isVolatile()));
    }

    Optional<Type> of(IASTName name, List<IASTInitializerClause> values, boolean inBraces) {
        if (!semantics.isCpp()) {
            return Optional.empty();
        }
        return TemplateNames.of(semantics)
                .namedAlone(name)
                .map(template -> deduce(template, name, Argument.all(values, semantics), inBraces)
                        .orElseGet(() -> semantics.types().read(template)));
    }

    private Optional<Type> deduce(
            ICPPClassTemplate template, IASTName name, List<Argument> arguments, boolean inBraces) {
        if (!arguments.stream().allMatch(a -> a.type().isKnown() && a.value().category() != Category.UNKNOWN)
                || !semantics.records().isFullyVisible(semantics.types().read(template))) {
            return Optional.empty();
        }
        ICPPEvaluation[] values = arguments.stream()
                .map(a -> new EvalFixed(
                        TypeWriter.write(a.type()),
                        IASTExpression.ValueCategory.valueOf(
                                a.value().category().name()),
                        IntegralValue.UNKNOWN))
                .toArray(ICPPEvaluation[]::new);
        boolean copies = arguments.size() == 1 && arguments.get(0).type().isNamed(Names.qualified(template));
        Optional<Type> fromList = inBraces && !copies && !arguments.isEmpty() && takesList(template)
                ? choose(template, name, new EvalInitList(values, name))
                : Optional.empty();
        return fromList.or(() -> choose(template, name, values));
    }

    private boolean takesList(ICPPClassTemplate template) {
        return Arrays.stream(template.getConstructors())
                .flatMap(constructor -> semantics.declarations().typeOf(constructor).parameters().stream()
                        .limit(1))
                .anyMatch(first -> first.withoutReference().shape() instanceof Shape.Dependent dependent
                        && dependent.origin() instanceof ICPPTemplateInstance list
                        && Names.qualified(list.getTemplateDefinition()).equals("std::initializer_list"));
    }

    private Optional<Type> choose(ICPPClassTemplate template, IASTName name, ICPPEvaluation... arguments) {
        return Optional.ofNullable(
                        CdtInternals.at(name, () -> CdtInternals.deduceClass(template, name.getLastName(), arguments)))
                .filter(ICPPTemplateInstance.class::isInstance)
                .map(semantics.declarations()::typeOf)
                .filter(Type::isKnown);
    }
}
