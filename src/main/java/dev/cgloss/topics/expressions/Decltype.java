package dev.cgloss.topics.expressions;

import dev.cgloss.semantics.Category;
import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDecltypeSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTSimpleDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTStructuredBindingDeclaration;

/** Finds {@code decltype}, and says which type it stands for and by which rule. */
final class Decltype implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTSimpleDeclSpecifier.class, this::specifier);
        on.node(
                ICPPASTDecltypeSpecifier.class,
                (specifier, semantics, findings) ->
                        of(specifier, specifier.getDecltypeExpression(), semantics, findings));
    }

    private void specifier(ICPPASTSimpleDeclSpecifier specifier, Semantics semantics, Findings findings) {
        if (specifier.getType() == IASTSimpleDeclSpecifier.t_decltype && specifier.getDeclTypeExpression() != null) {
            of(specifier, specifier.getDeclTypeExpression(), semantics, findings);
        } else if (specifier.getType() == IASTSimpleDeclSpecifier.t_decltype_auto) {
            IASTNode owner = specifier.getParent();
            IASTDeclarator declarator = owner instanceof IASTFunctionDefinition function
                    ? function.getDeclarator()
                    : owner instanceof IASTSimpleDeclaration simple && simple.getDeclarators().length > 0
                            ? simple.getDeclarators()[0]
                            : null;
            String name = declarator == null ? "" : Names.declaredBy(declarator).toString();
            Type type = declarator == null || declarator instanceof IASTFunctionDeclarator
                    ? Type.UNKNOWN
                    : semantics.declarations().typeOf(declarator);
            String subject = name.isEmpty()
                    ? "something"
                    : declarator instanceof IASTFunctionDeclarator
                            ? "result"
                            : type.isKnown() && Spellings.canName(type) ? "typed" : "variable";
            findings.report("auto", specifier)
                    .with("name", name)
                    .with("type", type)
                    .withPhrase("subject", subject);
        }
    }

    private void of(IASTNode specifier, IASTExpression operand, Semantics semantics, Findings findings) {
        if (semantics.paste().isSynthetic(specifier)) {
            return;
        }
        Type type = semantics.expressions().decltypeOf(operand);
        IASTExpression bare = Nodes.bare(operand);
        boolean isName = Names.in(bare).isPresent();
        boolean isPlainName = isName && bare.equals(operand);
        Category category = semantics.valueOf(operand).category();
        boolean isSure = Spellings.canName(type)
                && (isPlainName
                        ? !isStructuredBinding(bare)
                        : !type.isDependent() && !mayBeCaptured(operand, category));
        String variant;
        if (semantics.standard() == Standard.CPP98) {
            variant = "too-new";
        } else if (!isSure) {
            variant = "unknown";
        } else if (isPlainName) {
            variant = "name";
        } else {
            boolean addsReference = isName
                    && category == Category.LVALUE
                    && !semantics.expressions().decltypeOf(bare).isReference();
            variant = addsReference ? "parenthesized" : "expression";
        }
        findings.report(variant, specifier)
                .with("operand", operand)
                .with("bare", bare)
                .with("type", type)
                .withPhrase("rule", category.toString());
    }

    /** The tree shows a reference where {@code decltype} sees through it. */
    private static boolean isStructuredBinding(IASTExpression name) {
        return Names.referredToBy(name)
                .flatMap(Declarations::definitionNode)
                .filter(declared -> declared.getParent() instanceof ICPPASTStructuredBindingDeclaration)
                .isPresent();
    }

    /** Inside a lambda, a variable from outside counts as the closure's copy, which may be const. */
    private static boolean mayBeCaptured(IASTExpression operand, Category category) {
        return category != Category.PRVALUE
                && Nodes.enclosing(operand, ICPPASTLambdaExpression.class).isPresent();
    }
}
