package dev.cgloss.topics.expressions;

import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;

/** Finds a variable declared with {@code auto}, and says which type it gets and what is lost on the way. */
final class AutoDeduction implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTSimpleDeclaration.class, this::declaration);
    }

    private void declaration(IASTSimpleDeclaration declaration, Semantics semantics, Findings findings) {
        if (!(declaration.getDeclSpecifier() instanceof IASTSimpleDeclSpecifier specifiers)
                || semantics.paste().isSynthetic(specifiers)) {
            return;
        }
        Type first = Type.UNKNOWN;
        for (IASTDeclarator declarator : declaration.getDeclarators()) {
            boolean mayBeDeduced = semantics.isCpp()
                    ? Declarations.isPlaceholder(specifiers)
                    : !(declarator instanceof IASTFunctionDeclarator);
            if (!mayBeDeduced || semantics.paste().isSynthetic(declarator) || !isVariable(declarator)) {
                continue;
            }
            Placeholder variable = new Placeholder(declarator, semantics, findings);
            if (!semantics.isCpp()) {
                variable.inC(specifiers);
            } else {
                variable.inCpp(first);
                if (!first.isKnown() && Declarations.isPlainName(declarator)) {
                    first = semantics.declarations().typeOf(declarator);
                }
            }
        }
    }

    /** Not a function, and not a pointer to one whose {@code auto} only announces a trailing return type. */
    private static boolean isVariable(IASTDeclarator declarator) {
        for (IASTDeclarator layer = declarator; layer != null; layer = layer.getNestedDeclarator()) {
            if (layer instanceof ICPPASTFunctionDeclarator function
                    && (function.getTrailingReturnType() != null || declarator.getInitializer() == null)) {
                return false;
            }
        }
        return !Names.declaredBy(declarator).toString().isEmpty();
    }
}
