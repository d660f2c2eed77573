package dev.cgloss.topics.templates;

import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Storage;
import dev.cgloss.semantics.TemplateNames;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeductionGuide;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNewExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTRangeBasedForStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassTemplate;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateInstance;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;

/** Finds a class template named without arguments, and the guides that say how they are deduced. */
final class ClassTemplateArgumentDeduction implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTNamedTypeSpecifier.class, this::specifier);
        on.node(ICPPASTFunctionCallExpression.class, this::call);
        on.node(ICPPASTDeductionGuide.class, this::guide);
    }

    private void specifier(IASTNamedTypeSpecifier specifier, Semantics semantics, Findings findings) {
        IASTName name = specifier.getName();
        IASTNode owner = specifier.getParent();
        if ((owner instanceof IASTTypeId && !(owner.getParent() instanceof ICPPASTNewExpression))
                || !isTemplateAlone(name, semantics)) {
            return;
        }
        if (owner instanceof IASTExpression made) {
            deduced(name, semantics.typeOf(made), semantics, findings);
        } else if (owner.getParent() instanceof ICPPASTNewExpression made) {
            deduced(name, semantics.typeOf(made).pointee(), semantics, findings);
        } else if (owner instanceof IASTSimpleDeclaration declaration && declaration.getDeclarators().length > 0) {
            declared(name, declaration.getDeclarators()[0], semantics, findings);
        } else if (owner instanceof IASTFunctionDefinition) {
            missing(name, "result", semantics, findings);
        } else if (owner.getParent() instanceof IASTFunctionDeclarator) {
            missing(name, "parameter", semantics, findings);
        } else if (owner instanceof IASTParameterDeclaration) {
            findings.report("template-parameter", owner).with("template", name);
        }
    }

    private void declared(IASTName name, IASTDeclarator declarator, Semantics semantics, Findings findings) {
        if (Declarations.isTypedef(declarator)) {
            missing(name, "alias", semantics, findings);
        } else if (ASTQueries.findTypeRelevantDeclarator(declarator) instanceof IASTFunctionDeclarator function) {
            if (mayBeArguments(function)) {
                deduced(name, Type.UNKNOWN, semantics, findings);
            } else {
                missing(name, "result", semantics, findings);
            }
        } else if (Storage.of(declarator, semantics) == Storage.MEMBER
                && !semantics.paste().isSynthetic(declarator.getParent().getParent())) {
            missing(name, "member", semantics, findings);
        } else if (!Declarations.isPlainName(declarator)) {
            missing(name, "compound", semantics, findings);
        } else if (lacksInitializer(declarator) && needsArguments(name, semantics)) {
            if (isCertain(name, semantics)) {
                findings.report("no-initializer", name).with("template", name).with("name", declarator.getName());
            }
        } else {
            deduced(name, semantics.declarations().typeOf(declarator).unqualified(), semantics, findings);
        }
    }

    /** {@code Lock lock(unseen);} reads like a function's declaration, since the name could be a type. */
    private boolean mayBeArguments(IASTFunctionDeclarator function) {
        List<IASTParameterDeclaration> parameters = Nodes.within(function, IASTParameterDeclaration.class);
        return !parameters.isEmpty()
                && parameters.stream()
                        .allMatch(parameter -> parameter.getDeclSpecifier() instanceof IASTNamedTypeSpecifier type
                                && Names.resolve(type.getName()).isEmpty()
                                && parameter.getDeclarator().getName().getSimpleID().length == 0);
    }

    private boolean lacksInitializer(IASTDeclarator declarator) {
        return declarator.getInitializer() == null
                && !(declarator.getParent().getParent() instanceof ICPPASTRangeBasedForStatement);
    }

    /** Defaults, an empty pack or a guide of the reader's own can do without any. */
    private boolean needsArguments(IASTName name, Semantics semantics) {
        TemplateNames names = TemplateNames.of(semantics);
        ICPPClassTemplate template = names.namedAlone(name).orElseThrow();
        return !names.hasGuide(template)
                && Arrays.stream(template.getTemplateParameters())
                        .anyMatch(parameter -> !parameter.isParameterPack() && parameter.getDefaultValue() == null);
    }

    private void call(IASTFunctionCallExpression call, Semantics semantics, Findings findings) {
        if (call.getFunctionNameExpression() instanceof IASTIdExpression id
                && isTemplateAlone(id.getName(), semantics)
                && isCertain(id.getName(), semantics)) {
            deduced(id.getName(), semantics.typeOf(call), semantics, findings);
        }
    }

    private void deduced(IASTName name, Type type, Semantics semantics, Findings findings) {
        boolean tooOld = semantics.standard().before(Standard.CPP17);
        if (tooOld && !isCertain(name, semantics)) {
            return;
        }
        boolean known = type.isKnown() && type.composite().orElse(null) instanceof ICPPTemplateInstance;
        Match match = findings.report("deduced", name)
                .with("template", name)
                .with("type", type)
                .withPhrase("outcome", known ? "known" : "open");
        if (tooOld && known && !type.toString().contains("(lambda")) {
            match.fix("spell-out", edits -> edits.replace(name, type.toString()));
        }
    }

    private void missing(IASTName name, String place, Semantics semantics, Findings findings) {
        if (isCertain(name, semantics)) {
            findings.report("nothing-to-deduce-from", name)
                    .with("template", name)
                    .withPhrase("place", place);
        }
    }

    private void guide(ICPPASTDeductionGuide guide, Semantics semantics, Findings findings) {
        findings.report("guide", guide)
                .with("template", guide.getName())
                .with("type", Objects.requireNonNullElse(guide.getTrailingReturnType(), guide));
    }

    private boolean isTemplateAlone(IASTName name, Semantics semantics) {
        return TemplateNames.of(semantics).namedAlone(name).isPresent();
    }

    private boolean isCertain(IASTName name, Semantics semantics) {
        TemplateNames names = TemplateNames.of(semantics);
        return names.namedAlone(name)
                .filter(template -> names.isCertain(name, template))
                .isPresent();
    }
}
