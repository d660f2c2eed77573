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
import org.eclipse.cdt.core.dom.ast.IASTStandardFunctionDeclarator;

/** Finds a parameter that is declared as an array, and so is a pointer. */
final class ArrayParameterAdjustment implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTDeclarator.class, this::parameter);
    }

    private void parameter(IASTDeclarator declarator, Semantics semantics, Findings findings) {
        if (!Parameters.isCertain(declarator, semantics)) {
            return;
        }
        Type written = semantics.declarations().writtenType(declarator);
        if (!written.isArray()
                || written.alias() != null
                || written.element().isReference()
                || written.element().isUnboundedArray()
                || Parameters.promisesLength(declarator, semantics)) {
            return;
        }
        Subjects.naming(findings.report(variantOf(declarator, written), declarator), declarator)
                .with("array", written)
                .with("row", written.element())
                .with("pointer", Parameters.adjustedType(declarator, semantics));
    }

    private String variantOf(IASTDeclarator declarator, Type written) {
        if (Declarations.isPlainName(declarator)) {
            return "through-alias";
        } else if (written.element().isArray()) {
            return "rows";
        } else if (declarator.getParent().getParent() instanceof IASTStandardFunctionDeclarator function
                && Parameters.declaresFunction(function)
                && Names.declaredBy(function).toString().equals("main")) {
            return "of-main";
        }
        return written.isUnboundedArray() ? "unbounded" : "bounded";
    }
}
