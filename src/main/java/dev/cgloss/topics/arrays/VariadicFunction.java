package dev.cgloss.topics.arrays;

import dev.cgloss.parse.Paste;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Parameters;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStandardFunctionDeclarator;
import org.eclipse.cdt.core.parser.IToken;

/** Finds a function that is declared with C's ellipsis. */
final class VariadicFunction implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTStandardFunctionDeclarator.class, this::function);
    }

    private void function(IASTStandardFunctionDeclarator function, Semantics semantics, Findings findings) {
        if (!function.takesVarArgs() || !Parameters.declaresFunction(function)) {
            return;
        }
        Paste paste = semantics.paste();
        IASTParameterDeclaration[] fixed = function.getParameters();
        // In a fragment, `f(...)` may leave the parameters out, and `f(Args...)` may expand a pack.
        boolean mayBeSomethingElse = fixed.length == 0
                ? paste.isIncomplete(function) || (!semantics.isCpp() && paste.isIncomplete(paste.ast()))
                : !semantics
                                .declarations()
                                .typeOf(fixed[fixed.length - 1].getDeclarator())
                                .isKnown()
                        && paste.tokens()
                                .after(fixed[fixed.length - 1])
                                .filter(token -> token.getType() == IToken.tCOMMA)
                                .isEmpty();
        if (!mayBeSomethingElse) {
            findings.report(fixed.length == 0 ? "only-ellipsis" : "declared", function)
                    .with("name", Names.declaredBy(function).toString())
                    .with("fixed", fixed.length);
        }
    }
}
