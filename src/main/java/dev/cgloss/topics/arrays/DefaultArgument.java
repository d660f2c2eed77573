package dev.cgloss.topics.arrays;

import dev.cgloss.semantics.Call;
import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Parameters;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.source.Span;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStandardFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTPackExpansionExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;

/** Finds a parameter with a default, and a call that relies on one. */
final class DefaultArgument implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTStandardFunctionDeclarator.class, this::parameters);
        on.node(IASTFunctionCallExpression.class, this::call);
    }

    private void parameters(IASTStandardFunctionDeclarator function, Semantics semantics, Findings findings) {
        IASTParameterDeclaration[] parameters = function.getParameters();
        for (int i = 0; i < parameters.length; i++) {
            IASTDeclarator parameter = parameters[i].getDeclarator();
            IASTInitializerClause value = defaultAt(function, i).orElse(null);
            if (value == null || !Parameters.isCertain(parameter, semantics)) {
                continue;
            }
            String variant = variantOf(function, i, semantics);
            Match match = Subjects.naming(findings.report(variant, parameters[i]), parameter)
                    .with("value", value);
            if (variant.equals("repeated")) {
                match.fix(
                        "remove",
                        edits -> semantics
                                .paste()
                                .tokens()
                                .before(parameter.getInitializer())
                                .flatMap(semantics.paste().tokens().positions()::spanOf)
                                .ifPresent(before -> edits.replace(
                                        Span.at(before.end()).through(edits.editable(parameter.getInitializer())),
                                        "")));
            }
        }
    }

    private String variantOf(IASTStandardFunctionDeclarator function, int index, Semantics semantics) {
        if (!semantics.isCpp()) {
            return "in-c";
        } else if (!Parameters.declaresFunction(function)) {
            return "declared";
        }
        IBinding binding = Names.resolve(Names.declaredBy(function)).orElse(null);
        List<IASTStandardFunctionDeclarator> all = binding == null ? List.of() : Parameters.listsOf(binding, semantics);
        // Each block has its own set of defaults.
        if (!all.contains(function)
                || all.stream()
                        .anyMatch(list ->
                                Nodes.enclosingFunction(list.getParent()).isPresent())) {
            return "declared";
        }
        List<IASTStandardFunctionDeclarator> earlier = all.subList(0, all.indexOf(function));
        if (earlier.stream()
                .anyMatch(list -> defaultAt(list, index).isPresent() && hasSameParameters(list, function, semantics))) {
            return "repeated";
        }
        boolean nextLacksOne = earlier.isEmpty()
                && !(Names.declaredBy(function) instanceof ICPPASTQualifiedName)
                && !semantics.paste().isIncomplete(function)
                && index + 1 < function.getParameters().length
                && defaultAt(function, index + 1).isEmpty()
                && !(function.getParameters()[index + 1].getDeclarator() instanceof ICPPASTDeclarator next
                        && next.declaresParameterPack());
        return nextLacksOne ? "not-trailing" : "declared";
    }

    /** CDT takes overloads for one function if they differ only in unknown types or in constraints. */
    private boolean hasSameParameters(IASTDeclarator a, IASTDeclarator b, Semantics semantics) {
        return !DeferredChecks.isTemplated(a)
                && semantics
                        .declarations()
                        .typeOf(a)
                        .isSameUnqualified(semantics.declarations().typeOf(b));
    }

    private void call(IASTFunctionCallExpression expression, Semantics semantics, Findings findings) {
        Call call = semantics.isCpp() ? semantics.calls().at(expression).orElse(null) : null;
        IFunction function = call == null ? null : call.function();
        if (call == null
                || function == null
                || !call.isViable()
                || semantics.paste().isIncomplete(expression)
                || call.arguments().stream().anyMatch(ICPPASTPackExpansionExpression.class::isInstance)) {
            return;
        }
        List<String> supplied = IntStream.range(
                        call.arguments().size(), call.type().parameters().size())
                .boxed()
                .flatMap(index -> Parameters.listsOf(function, semantics).stream()
                        .flatMap(list -> defaultAt(list, index).stream())
                        .limit(1))
                .map(semantics.paste()::quote)
                .toList();
        if (!supplied.isEmpty()) {
            findings.report("used", expression).with("name", call.name()).withList("values", supplied);
        }
    }

    private Optional<IASTInitializerClause> defaultAt(IASTStandardFunctionDeclarator function, int index) {
        return index < function.getParameters().length
                ? Optional.ofNullable(function.getParameters()[index].getDeclarator())
                        .flatMap(Declarations::initializerOf)
                : Optional.empty();
    }
}
