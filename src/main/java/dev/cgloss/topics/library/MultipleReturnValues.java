package dev.cgloss.topics.library;

import dev.cgloss.semantics.LibraryTypes;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Parameters;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;

/** Finds a function that returns a pair or a tuple, and {@code std::tie}. */
final class MultipleReturnValues implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTFunctionDeclarator.class, this::function);
        on.node(IASTFunctionCallExpression.class, this::tie);
        Places.reportTooNew(on, Standard.CPP11, "tie", "tuple", "make_tuple");
    }

    private void function(ICPPASTFunctionDeclarator function, Semantics semantics, Findings findings) {
        if (!Parameters.declaresFunction(function)
                || Construction.isMisreadAsFunction(function, semantics)
                || function.getPointerOperators().length > 0
                || semantics.declarations().typeOf(function).result().isReference()) {
            return;
        }
        LibraryTypes.of(semantics)
                .returnedBy(function)
                .filter(type -> type.is("std::pair")
                        || (type.is("std::tuple")
                                && (type.arguments().size() > 1
                                        || type.argument(0).isDependent())))
                .ifPresent(type -> new Declared(
                                function.getName(), function.getName().toString(), Declared.Role.RESULT, type)
                        .report(type.is("std::pair") ? "pair" : "tuple", semantics, findings));
    }

    private void tie(IASTFunctionCallExpression call, Semantics semantics, Findings findings) {
        if (semantics.standard().before(Standard.CPP11)
                || !Callees.calls(call, semantics, "std", "tie")
                || call.getArguments().length == 0) {
            return;
        }
        boolean isAssigned = Nodes.user(call) instanceof IASTBinaryExpression assignment
                && assignment.getOperator() == IASTBinaryExpression.op_assign
                && Nodes.bare(assignment.getOperand1()).equals(call);
        findings.report(isAssigned ? "unpack" : "tie", call)
                .withList(
                        "names",
                        Arrays.stream(call.getArguments())
                                .map(semantics.paste()::quote)
                                .toList());
    }
}
