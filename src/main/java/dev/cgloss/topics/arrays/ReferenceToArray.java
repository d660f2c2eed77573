package dev.cgloss.topics.arrays;

import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTArrayDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.dom.ast.IFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTAliasDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateNonTypeParameter;

/** Finds a variable, parameter, result or alias whose type is a reference to an array. */
final class ReferenceToArray implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTDeclarator.class, this::declarator);
    }

    private void declarator(IASTDeclarator declarator, Semantics semantics, Findings findings) {
        IASTNode owner = declarator.getParent();
        ICPPASTAliasDeclaration alias = owner.getParent() instanceof ICPPASTAliasDeclaration using ? using : null;
        if (!semantics.isCpp()
                || !Declarations.isOutermost(declarator)
                || (owner instanceof IASTTypeId && alias == null)) {
            return;
        }
        Type declared = semantics.declarations().writtenType(declarator);
        Type reference = declared.isFunction() ? declared.result() : declared;
        Type array = reference.withoutReference();
        if (!reference.isReference() || !array.isArray()) {
            return;
        }
        Optional<IASTExpression> deduced = deducedBound(declarator);
        String variant;
        if (declared.isFunction()) {
            variant = "result";
        } else if (reference.isRvalueReference()) {
            variant = "rvalue";
        } else if (alias != null || Declarations.isTypedef(declarator)) {
            variant = "alias";
        } else if (Declarations.isParameter(declarator) && deduced.isPresent()) {
            variant = "deduced";
        } else {
            variant = Declarations.isParameter(declarator) && array.bound().isPresent() ? "parameter" : "variable";
        }
        String name = (alias == null ? Names.declaredBy(declarator) : alias.getAlias()).toString();
        Match match = Subjects.naming(findings.report(variant, declarator), name)
                .with("array", array)
                .with("count", array.bound().orElse(0));
        deduced.ifPresent(bound -> match.with("bound", bound));
    }

    /** The {@code N} of {@code T (&a)[N]}, if it is a parameter of this very function's template. */
    private Optional<IASTExpression> deducedBound(IASTDeclarator declarator) {
        if (!(declarator instanceof IASTArrayDeclarator array) || array.getArrayModifiers().length == 0) {
            return Optional.empty();
        }
        return Optional.ofNullable(array.getArrayModifiers()[0].getConstantExpression())
                .filter(bound ->
                        Names.referredToBy(bound).orElse(null) instanceof ICPPTemplateNonTypeParameter parameter
                                && parameter.getOwner() instanceof IFunction);
    }
}
