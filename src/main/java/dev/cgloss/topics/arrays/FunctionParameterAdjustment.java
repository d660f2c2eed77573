package dev.cgloss.topics.arrays;

import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Parameters;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;

/** Finds a parameter that is declared as a function, and so is a pointer to one. */
final class FunctionParameterAdjustment implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTDeclarator.class, this::parameter);
    }

    private void parameter(IASTDeclarator declarator, Semantics semantics, Findings findings) {
        if (!Parameters.isCertain(declarator, semantics)) {
            return;
        }
        Type written = semantics.declarations().writtenType(declarator);
        if (written.isFunction()) {
            String variant = Declarations.isPlainName(declarator) ? "through-alias" : "written";
            Subjects.naming(findings.report(variant, declarator.getParent()), declarator)
                    .with("function", written)
                    .with(
                            "adjusted",
                            written.pointer()
                                    .declaring(Names.declaredBy(declarator).toString()));
        }
    }
}
