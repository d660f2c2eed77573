package dev.cgloss.topics.initialization;

import dev.cgloss.semantics.ConstantDemand;
import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.ListDeduction;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTStaticAssertDeclaration;

/** Finds the size of an {@code initializer_list} parameter where a constant is needed. */
final class InitializerListSize implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTFunctionCallExpression.class, this::call);
    }

    private void call(IASTFunctionCallExpression call, Semantics semantics, Findings findings) {
        IASTDeclarator parameter = measuredBy(call, semantics)
                .flatMap(Names::referredToBy)
                .flatMap(semantics.declarations()::declaratorOf)
                .filter(Declarations::isParameter)
                .filter(declarator -> ListDeduction.isInitializerList(
                        semantics.declarations().typeOf(declarator).withoutReference()))
                .orElse(null);
        ConstantDemand demand =
                parameter == null ? null : ConstantDemand.on(call).orElse(null);
        if (parameter == null || demand == null) {
            return;
        }
        String variant = demand == ConstantDemand.LOCAL_ARRAY_BOUND ? "array-bound" : "not-constant";
        boolean isDeferred = DeferredChecks.isTemplated(call) && !isCheckedAtOnce(call, demand, semantics);
        Match match = findings.report(isDeferred ? "in-template" : variant, call)
                .with("size", call)
                .with("name", Names.declaredBy(parameter))
                .withPhrase("place", demand.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        if (demand == ConstantDemand.STATIC_ASSERTION) {
            ICPPASTStaticAssertDeclaration assertion =
                    Nodes.enclosing(call, ICPPASTStaticAssertDeclaration.class).orElseThrow();
            if (assertion.getParent() instanceof IASTStatement) {
                match.fix(
                        "assert",
                        edits -> edits.replace(assertion, "assert(" + edits.text(assertion.getCondition()) + ");")
                                .include("cassert"));
            }
        }
    }

    private boolean isCheckedAtOnce(IASTExpression call, ConstantDemand demand, Semantics semantics) {
        return demand == ConstantDemand.STATIC_ASSERTION
                && Sites.isChecked(
                        Nodes.enclosing(call, ICPPASTStaticAssertDeclaration.class)
                                .orElseThrow(),
                        semantics);
    }

    private Optional<IASTNode> measuredBy(IASTFunctionCallExpression call, Semantics semantics) {
        if (call.getFunctionNameExpression() instanceof IASTFieldReference member) {
            return member.getFieldName().toString().equals("size")
                    ? Optional.of(member.getFieldOwner())
                    : Optional.empty();
        }
        return call.getArguments().length == 1 && semantics.calls().isLibraryCall(call, "std::size", "std::ssize")
                ? Optional.of(call.getArguments()[0])
                : Optional.empty();
    }
}
