package dev.cgloss.topics.library;

import dev.cgloss.semantics.LibraryTypes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;

/** Finds variables, members and parameters that are a {@code std::function}, and a call of an empty one. */
final class StdFunction implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        Declared.subscribe(on, this::declared);
        on.node(IASTFunctionCallExpression.class, this::call);
        Places.reportTooNew(on, Standard.CPP11, "function");
    }

    private void declared(Declared declared, Semantics semantics, Findings findings) {
        boolean isParameter = declared.role() == Declared.Role.PARAMETER;
        if (declared.type().is("std::function") && (isParameter || declared.role() == Declared.Role.OBJECT)) {
            Type signature = declared.type().argument(0);
            declared.report(
                            isParameter && !declared.isModifiableReference(semantics) ? "parameter" : "object",
                            semantics,
                            findings)
                    .withPhrase("fitting", signature.isSpellable() ? "spelled" : "unspelled")
                    .with("signature", signature);
        } else if (declared.role() != Declared.Role.ALIAS && declared.holds("std::function", semantics)) {
            declared.report("inside", semantics, findings);
        }
    }

    private void call(IASTFunctionCallExpression call, Semantics semantics, Findings findings) {
        IASTExpression callee = call.getFunctionNameExpression();
        if (semantics.isCpp()
                && LibraryTypes.of(semantics)
                        .valueOf(callee)
                        .filter(type -> type.is("std::function"))
                        .isPresent()
                && Emptiness.isStillEmpty(callee, Set.of(), semantics)) {
            findings.report("empty-call", call).with("name", callee);
        }
    }
}
