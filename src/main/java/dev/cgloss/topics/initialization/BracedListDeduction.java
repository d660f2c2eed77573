package dev.cgloss.topics.initialization;

import dev.cgloss.semantics.Candidate;
import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.ListDeduction;
import dev.cgloss.semantics.Methods;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Resolution;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTArrayDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTPackExpansionExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateParameter;

/** Finds a braced list from which a type is to be deduced: by {@code auto}, or for a function template. */
final class BracedListDeduction implements Matcher {
    /** The library's functions that have no overload for a list. The model's silence about others proves nothing. */
    private static final Set<String> ONLY_FORWARDING =
            Set.of("emplace_back", "emplace_front", "make_unique", "make_shared", "make_pair", "make_tuple");

    /** These have an {@code emplace} that takes a list; the containers do not. */
    private static final Set<String> WRAPPERS = Set.of("std::optional", "std::variant", "std::any", "std::expected");

    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTInitializerList.class, this::list);
    }

    private void list(IASTInitializerList list, Semantics semantics, Findings findings) {
        if (!semantics.standard().atLeast(Standard.CPP11)) {
            return;
        }
        IASTNode parent = list.getParent();
        if (parent instanceof IASTFunctionCallExpression call) {
            argument(list, call, semantics, findings);
        } else if (parent instanceof IASTReturnStatement) {
            if (Nodes.enclosingFunction(list).filter(this::deducesResult).isPresent()
                    && !DeferredChecks.isTemplated(list)) {
                Sites.report("returned", list, semantics, findings).with("list", list);
            }
        } else if ((parent instanceof IASTEqualsInitializer ? parent.getParent() : parent)
                        instanceof IASTDeclarator variable
                && !Declarations.isParameter(variable)
                && Declarations.specifiersOf(variable).filter(this::isAuto).isPresent()) {
            variable(list, variable, semantics, findings);
        }
    }

    private boolean isAuto(IASTDeclSpecifier specifiers) {
        return specifiers instanceof IASTSimpleDeclSpecifier simple
                && simple.getType() == IASTSimpleDeclSpecifier.t_auto;
    }

    private boolean deducesResult(IASTNode function) {
        if (function instanceof ICPPASTLambdaExpression lambda) {
            return lambda.getDeclarator() == null || lambda.getDeclarator().getTrailingReturnType() == null;
        }
        return function instanceof IASTFunctionDefinition definition
                && Declarations.isPlaceholder(definition.getDeclSpecifier())
                && definition.getDeclarator() instanceof ICPPASTFunctionDeclarator declarator
                && declarator.getTrailingReturnType() == null;
    }

    private void variable(IASTInitializerList list, IASTDeclarator variable, Semantics semantics, Findings findings) {
        List<Type> types = ListDeduction.elementTypesOf(list, semantics);
        boolean isKnown = types.stream().allMatch(Type::isKnown);
        boolean isCounted = !semantics.paste().isIncomplete(list)
                && Arrays.stream(list.getClauses()).noneMatch(ICPPASTPackExpansionExpression.class::isInstance);
        boolean mayFail = isCounted && Sites.isChecked(list, semantics);
        String variant;
        if (types.isEmpty()) {
            variant = mayFail ? "nothing-to-go-by" : null;
        } else if (list.getParent() instanceof IASTEqualsInitializer) {
            variant = !isKnown || types.size() == 1 ? "list" : mayFail ? "mixed" : null;
        } else {
            variant = list.getSize() == 1 ? "one-value" : mayFail ? "several-values" : null;
        }
        if (variant == null) {
            return;
        }
        Match match = Sites.report(variant, variable, semantics, findings)
                .with("name", Names.declaredBy(variable))
                .with("list", list)
                .withPhrase("deduced", isKnown ? "typed" : "untyped");
        if (!types.isEmpty()) {
            match.with("element", types.get(0))
                    .with("value", list.getClauses()[0])
                    .withList("types", types.stream().map(Type::toString).toList());
        }
        if (variant.equals("several-values") && isKnown && types.size() == 1) {
            match.fix("equals", edits -> edits.insertBefore(list, " = ").include("initializer_list"));
        }
    }

    private void argument(
            IASTInitializerList list, IASTFunctionCallExpression call, Semantics semantics, Findings findings) {
        Resolution resolution = semantics.calls().resolutionAt(call).orElse(null);
        IASTName callee = Names.in(call.getFunctionNameExpression())
                .map(IASTName::getLastName)
                .orElse(null);
        if (resolution == null || callee == null) {
            return;
        }
        int index = List.of(call.getArguments()).indexOf(list);
        int written = callee instanceof ICPPASTTemplateId id ? id.getTemplateArguments().length : 0;
        Signature chosen = resolution.function().orElse(null);
        if (chosen == null) {
            undeduced(list, call, resolution, written, semantics, findings);
        } else if (written == 0 && ListDeduction.deducesFromElements(chosen, index, semantics)) {
            Sites.report("deduced", list, semantics, findings)
                    .with("list", list)
                    .with("function", call.getFunctionNameExpression())
                    .with("type", chosen.parameter(index).withoutReference());
        }
    }

    private void undeduced(
            IASTInitializerList list,
            IASTFunctionCallExpression call,
            Resolution resolution,
            int written,
            Semantics semantics,
            Findings findings) {
        int index = List.of(call.getArguments()).indexOf(list);
        Map<Signature, ICPPTemplateParameter> stuck = new LinkedHashMap<>();
        for (Candidate candidate : resolution.candidates()) {
            Optional<ICPPTemplateParameter> parameter =
                    ListDeduction.leftUndeduced(candidate.function(), index, written, semantics);
            if (parameter.isPresent()) {
                stuck.put(candidate.function(), parameter.get());
            } else if (candidate.isViable() || candidate.verdict() == Candidate.Verdict.UNKNOWN) {
                return;
            }
        }
        Signature function = stuck.keySet().stream().findFirst().orElse(null);
        if (function == null || function.binding() == null || !Sites.isChecked(call, semantics)) {
            return;
        }
        boolean isLibrary = semantics.declarations().isFromLibrary(function.binding());
        if (isLibrary
                ? !onlyForwards(function, call)
                : function.owner().isClass() && !Methods.of(semantics).seesAllOf(function.owner())) {
            return;
        }
        String parameter = Objects.requireNonNull(stuck.get(function)).getName();
        Match match = Sites.report("undeduced", list, semantics, findings)
                .with("list", list)
                .with("function", call.getFunctionNameExpression())
                .with("parameter", parameter)
                .withPhrase(
                        "wanted", isLibrary || parameter.isEmpty() || parameter.contains(":") ? "unnamed" : "named");
        List<Type> types = ListDeduction.elementTypesOf(list, semantics);
        if (!isLibrary && types.size() == 1 && types.get(0).isKnown()) {
            match.with("element", types.get(0))
                    .fix(
                            "name-type",
                            edits -> edits.insertBefore(list, "std::initializer_list<" + types.get(0) + ">")
                                    .include("initializer_list"));
        }
    }

    /** For an array, {@code make_shared} does take a value in braces. */
    private boolean onlyForwards(Signature function, IASTFunctionCallExpression call) {
        if (function.name().equals("emplace")) {
            return WRAPPERS.stream().noneMatch(function.owner()::isNamed);
        }
        return ONLY_FORWARDING.contains(function.name())
                && Nodes.within(call.getFunctionNameExpression(), IASTArrayDeclarator.class)
                        .isEmpty();
    }
}
