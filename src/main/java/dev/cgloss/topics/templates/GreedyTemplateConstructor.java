package dev.cgloss.topics.templates;

import dev.cgloss.semantics.Argument;
import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Candidate;
import dev.cgloss.semantics.Conversions;
import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.ForwardingReferences;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Methods;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.TemplateHeads;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateParameter;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPConstructor;

/** Finds a constructor template that takes anything, and the places where it beats an ordinary constructor. */
final class GreedyTemplateConstructor implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTTranslationUnit.class, this::paste);
    }

    private void paste(IASTTranslationUnit unit, Semantics semantics, Findings findings) {
        Map<IBinding, ICPPASTTemplateDeclaration> templates = new HashMap<>();
        Set<IASTNode> reported = new HashSet<>();
        for (IASTNode node : semantics.nodes()) {
            if (node instanceof ICPPASTTemplateDeclaration head
                    && head.getParent() instanceof IASTCompositeTypeSpecifier body
                    && TemplateHeads.nameOf(head).flatMap(Names::resolve).orElse(null)
                            instanceof ICPPConstructor constructor
                    && !constructor.isDeleted()) {
                templates.put(constructor, head);
                if (takesOverCopying(head, body, constructor, semantics)) {
                    reported.add(head);
                    forwarding(head, constructor.getName(), semantics, findings);
                }
            }
        }
        if (templates.isEmpty()) {
            return;
        }
        Initializations initializations = Initializations.of(semantics);
        for (IASTNode node : semantics.nodes()) {
            Optional<Initialization> byValue =
                    node instanceof IASTInitializerClause value ? initializations.by(value) : Optional.empty();
            Stream.concat(initializations.at(node).stream(), byValue.stream())
                    .forEach(made -> made.function()
                            .map(Signature::binding)
                            .map(binding -> templates.get(Declarations.pattern(binding)))
                            .filter(head -> reportRival(made, head, semantics, findings) && reported.add(head))
                            .ifPresent(head -> reportHead("winner", head, semantics, findings)));
        }
    }

    /** An unconstrained {@code T&&} that one argument is enough for, with no {@code X(X&)} to outrank it. */
    private boolean takesOverCopying(
            ICPPASTTemplateDeclaration head,
            IASTCompositeTypeSpecifier body,
            ICPPConstructor constructor,
            Semantics semantics) {
        Type owner = semantics.records().definedBy(body);
        IASTParameterDeclaration[] parameters =
                TemplateHeads.functionOf(head).orElseThrow().getParameters();
        return parameters.length == 1
                && ForwardingReferences.isDeclaredBy(parameters[0].getDeclarator(), semantics)
                && head.getTemplateParameters().length == 1
                && !semantics.paste().constructs().isConstrained(constructor)
                && Methods.of(semantics).constructorsOf(owner).stream()
                        .map(other -> other.parameter(0))
                        .noneMatch(first -> first.isLvalueReference()
                                && !first.withoutReference().isConst());
    }

    private void forwarding(ICPPASTTemplateDeclaration head, String owner, Semantics semantics, Findings findings) {
        Match match = reportHead("forwarding", head, semantics, findings);
        ICPPASTTemplateParameter parameter = head.getTemplateParameters()[0];
        String name = TemplateHeads.nameOf(parameter).toString();
        // A definition elsewhere would need the same change.
        if (head.getDeclaration() instanceof IASTFunctionDefinition
                && !parameter.isParameterPack()
                && !name.startsWith("auto:")) {
            String condition = semantics.standard().atLeast(Standard.CPP17)
                    ? ", class = std::enable_if_t<!std::is_base_of_v<%s, std::decay_t<%s>>>"
                    : ", class = typename std::enable_if<!std::is_base_of<%s, typename std::decay<%s>::type>::value>::type";
            match.fix(
                    "constrain",
                    edits -> edits.insertAfter(parameter, condition.formatted(owner, name))
                            .include("type_traits"));
        }
    }

    private Match reportHead(String variant, ICPPASTTemplateDeclaration head, Semantics semantics, Findings findings) {
        IASTDeclarator function = TemplateHeads.functionOf(head).orElseThrow();
        return findings.report(variant, Marks.between(head, function, semantics.paste()))
                .with("template", function)
                .with("class", function.getName());
    }

    private boolean reportRival(
            Initialization made, ICPPASTTemplateDeclaration head, Semantics semantics, Findings findings) {
        ICPPASTFunctionDeclarator template = TemplateHeads.functionOf(head).orElseThrow();
        Type type = made.function().orElseThrow().owner();
        for (Candidate rival : Objects.requireNonNull(made.resolution()).with(Candidate.Verdict.WORSE_CONVERSION)) {
            Signature ordinary = rival.function();
            if (ordinary.isTemplate() || rival.operand() < 0 || !takesAnyType(template, rival.operand(), head)) {
                continue;
            }
            Argument argument = rival.arguments().get(rival.operand());
            boolean copies = ordinary.isCopy() || ordinary.isMove();
            if (argument.clause() != null
                    && !losesValue(
                            argument.type(), ordinary.parameter(rival.operand()).decayed())
                    && (!copies
                            || Conversions.of(semantics)
                                    .isRelated(argument.type(), type)
                                    .isYes())) {
                findings.report(copies ? "beats-copy" : "beats-ordinary", argument.clause())
                        .with("argument", argument.clause())
                        .with("type", argument.type())
                        .with("template", template)
                        .with("ordinary", ordinary.toString());
                return true;
            }
        }
        return false;
    }

    /** Nobody means {@code 2.5} for a constructor that takes an integer, or a pointer for one that takes a bool. */
    private boolean losesValue(Type argument, Type parameter) {
        return (parameter.isInteger() && argument.isFloating())
                || (parameter.is(Builtin.BOOL) && !argument.is(Builtin.BOOL));
    }

    /** A parameter such as {@code const Box<U>&} was written for what it catches. */
    private boolean takesAnyType(ICPPASTFunctionDeclarator template, int index, ICPPASTTemplateDeclaration head) {
        IASTParameterDeclaration[] parameters = template.getParameters();
        if (parameters.length == 0) {
            return false;
        }
        IASTParameterDeclaration parameter = parameters[Math.min(index, parameters.length - 1)];
        return parameter.getDeclSpecifier() instanceof IASTNamedTypeSpecifier type
                && TemplateHeads.isAmong(type.getName(), List.of(head.getTemplateParameters()))
                && parameter.getDeclarator().getNestedDeclarator() == null;
    }
}
