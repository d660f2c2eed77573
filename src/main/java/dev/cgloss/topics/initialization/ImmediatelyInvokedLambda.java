package dev.cgloss.topics.initialization;

import dev.cgloss.parse.syntax.Construct;
import dev.cgloss.parse.syntax.OpaqueExpression;
import dev.cgloss.semantics.Destination;
import dev.cgloss.semantics.Expressions;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;

/** Finds a lambda that is called where it is written. */
final class ImmediatelyInvokedLambda implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTFunctionCallExpression.class, this::call);
    }

    private void call(IASTFunctionCallExpression call, Semantics semantics, Findings findings) {
        boolean isCallee = call.getArguments().length == 0 || !semantics.calls().isLibraryCall(call, "std::invoke");
        IASTNode lambda = Nodes.bare(isCallee ? call.getFunctionNameExpression() : call.getArguments()[0]);
        boolean isLambda = lambda instanceof ICPPASTLambdaExpression
                || (lambda instanceof OpaqueExpression opaque && opaque.kind() == Construct.TEMPLATE_LAMBDA);
        if (!isLambda || Expressions.isUnevaluated(call)) {
            return;
        }
        String receiver = semantics
                .destinationOf(call)
                .filter(to -> to.role() == Destination.Role.VARIABLE || to.role() == Destination.Role.MEMBER)
                .map(Destination::name)
                .orElse("");
        Sites.report(receiver.isEmpty() ? "called" : "initializes", call, semantics, findings)
                .with("name", receiver)
                .with("line", semantics.paste().lastLineOf(lambda))
                .with(
                        "arguments",
                        Arrays.stream(call.getArguments())
                                .map(semantics.paste()::quote)
                                .collect(Collectors.joining(", ", "(", ")")))
                .withPhrase("caller", isCallee ? "parentheses" : "invoke");
    }
}
