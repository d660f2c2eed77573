package dev.cgloss.topics.templates;

import dev.cgloss.parse.Paste;
import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Packs;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Storage;
import dev.cgloss.semantics.TemplateHeads;
import dev.cgloss.semantics.TemplateNames;
import dev.cgloss.source.Span;
import dev.cgloss.topics.Edits;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTAliasDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTReferenceOperator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTSimpleTypeConstructorExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateParameter;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPConstructor;

/** Finds {@code void} given to a pack from which the template makes a function's parameters. */
final class EmptyPackIsNotVoid implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTTemplateId.class, this::use);
    }

    private void use(ICPPASTTemplateId id, Semantics semantics, Findings findings) {
        IASTNode[] arguments = id.getTemplateArguments();
        int last = arguments.length - 1;
        while (last >= 0
                && !(arguments[last] instanceof IASTTypeId type
                        && semantics.declarations().typeOf(type).is(Builtin.VOID))) {
            last--;
        }
        if (last < 0) {
            return;
        }
        int position = last;
        templateOf(id, semantics).ifPresent(template -> {
            ICPPASTTemplateParameter[] parameters = template.getTemplateParameters();
            int packAt = parameters.length - 1;
            if (packAt < 0
                    || packAt > position
                    || !parameters[packAt].isParameterPack()
                    || Arrays.stream(parameters).limit(packAt).anyMatch(ICPPASTTemplateParameter::isParameterPack)) {
                return;
            }
            parameterMadeOf(parameters[packAt], template, semantics.paste())
                    .ifPresent(parameter -> findings.report(isNeeded(id, template, semantics) ? "used" : "named", id)
                            .with("use", id)
                            .with("pack", TemplateHeads.nameOf(parameters[packAt]))
                            .with("line", semantics.paste().lineOf(parameter))
                            .fix("drop", edits -> edits.replace(withComma(arguments, position, edits), "")));
        });
    }

    /** The paste's one template of that name. A specialization, an overload or a constraint may deal with void. */
    private Optional<ICPPASTTemplateDeclaration> templateOf(ICPPASTTemplateId id, Semantics semantics) {
        List<IBinding> found = TemplateNames.lookUp(id).stream()
                .filter(binding -> !(binding instanceof ICPPConstructor))
                .toList();
        if (found.size() != 1
                || TemplateNames.of(semantics).isSpecialized(found.get(0))
                || semantics.paste().constructs().isConstrained(found.get(0))) {
            return Optional.empty();
        }
        return Declarations.definitionNode(found.get(0))
                .filter(semantics.paste()::contains)
                .flatMap(node -> Nodes.enclosing(node, ICPPASTTemplateDeclaration.class));
    }

    private Optional<ICPPASTParameterDeclaration> parameterMadeOf(
            ICPPASTTemplateParameter pack, ICPPASTTemplateDeclaration template, Paste paste) {
        return Nodes.within(template.getDeclaration(), ICPPASTParameterDeclaration.class).stream()
                .filter(parameter -> parameter.getParent() instanceof IASTFunctionDeclarator
                        && parameter.getDeclSpecifier() instanceof IASTNamedTypeSpecifier type
                        && TemplateHeads.isAmong(type.getName(), List.of(pack))
                        && Packs.isPack(parameter, paste)
                        && parameter.getDeclarator().getNestedDeclarator() == null
                        && !(parameter.getDeclarator() instanceof IASTFunctionDeclarator)
                        && Arrays.stream(parameter.getDeclarator().getPointerOperators())
                                .allMatch(ICPPASTReferenceOperator.class::isInstance)
                        && isInstantiatedWith(template, parameter))
                .findFirst();
    }

    /** Bodies, initializers and nested classes wait until something uses them. */
    private boolean isInstantiatedWith(ICPPASTTemplateDeclaration template, IASTNode part) {
        for (IASTNode outer = part; !outer.equals(template); outer = outer.getParent()) {
            if (outer instanceof IASTStatement
                    || outer instanceof IASTInitializer
                    || outer instanceof IASTExpression
                    || (outer instanceof IASTCompositeTypeSpecifier
                            && !outer.getParent().equals(template.getDeclaration()))) {
                return false;
            }
        }
        return true;
    }

    /** Whether the compiler has to put the arguments in, which for a class takes more than naming it. */
    private boolean isNeeded(ICPPASTTemplateId id, ICPPASTTemplateDeclaration template, Semantics semantics) {
        if (DeferredChecks.isTemplated(id)) {
            return false;
        }
        IASTNode name = id.getParent() instanceof ICPPASTQualifiedName whole ? whole : id;
        IASTNode user = name.getParent();
        if (template.getDeclaration() instanceof ICPPASTAliasDeclaration
                || TemplateHeads.functionOf(template).isPresent()
                || !((IASTName) name).getLastName().equals(id)
                || user instanceof ICPPASTCompositeTypeSpecifier.ICPPASTBaseSpecifier
                || user.getPropertyInParent() == IASTFunctionCallExpression.FUNCTION_NAME
                || user.getParent() instanceof ICPPASTSimpleTypeConstructorExpression) {
            return true;
        }
        return user instanceof IASTDeclSpecifier specifiers
                && specifiers.getStorageClass() == IASTDeclSpecifier.sc_unspecified
                && user.getParent() instanceof IASTSimpleDeclaration declaration
                && Arrays.stream(declaration.getDeclarators())
                        .anyMatch(declarator -> Declarations.isPlainName(declarator)
                                && Storage.of(declarator, semantics) != Storage.NONE);
    }

    private Span withComma(IASTNode[] arguments, int position, Edits edits) {
        Span own = edits.editable(arguments[position]);
        if (position > 0) {
            return new Span(edits.editable(arguments[position - 1]).end(), own.end());
        }
        return arguments.length == 1
                ? own
                : new Span(own.start(), edits.editable(arguments[1]).start());
    }
}
