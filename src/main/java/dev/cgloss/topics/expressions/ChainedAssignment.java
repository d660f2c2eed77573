package dev.cgloss.topics.expressions;

import dev.cgloss.parse.Paste;
import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;

/** Finds an assignment whose result is assigned in its turn. */
final class ChainedAssignment implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTBinaryExpression.class, this::assignment);
    }

    private void assignment(IASTBinaryExpression outer, Semantics semantics, Findings findings) {
        if (!Nodes.isAssignment(outer)
                || (Nodes.user(outer) instanceof IASTBinaryExpression user
                        && next(user).equals(Optional.of(outer)))) {
            return;
        }
        List<IASTBinaryExpression> chain = new ArrayList<>();
        for (var link = Optional.of(outer); link.isPresent(); link = next(link.get())) {
            chain.add(link.get());
        }
        if (Nodes.user(outer) instanceof IASTEqualsInitializer equals
                && equals.getParent() instanceof IASTDeclarator declarator
                && !Names.declaredBy(declarator).toString().isEmpty()) {
            findings.report("initializer", declarator)
                    .with("name", Names.declaredBy(declarator).toString())
                    .with("inner", outer)
                    .with("middle", outer.getOperand1());
        } else if (chain.size() > 1) {
            report(chain, semantics, findings);
        }
    }

    private void report(List<IASTBinaryExpression> chain, Semantics semantics, Findings findings) {
        IASTBinaryExpression whole = chain.get(0);
        IASTBinaryExpression inner = chain.get(chain.size() - 1);
        IASTExpression target = chain.get(chain.size() - 2).getOperand1();
        IASTExpression middle = inner.getOperand1();
        boolean truncates = chain.stream().allMatch(link -> Nodes.isBinary(link, IASTBinaryExpression.op_assign))
                && semantics.typeOf(inner.getOperand2()).isFloating()
                && semantics.typeOf(middle).isInteger()
                && semantics.typeOf(target).isFloating()
                && semantics
                        .constants()
                        .floatingValueOf(inner.getOperand2())
                        .filter(value -> value % 1 == 0)
                        .isEmpty();
        boolean givesNothing = semantics.typeOf(inner).is(Builtin.VOID) && !DeferredChecks.mayApplyTo(whole, semantics);
        Match match = findings.report(givesNothing ? "void" : truncates ? "converted" : "chain", whole)
                .with("grouped", grouped(chain, semantics.paste()))
                .with("inner", inner)
                .with("target", target)
                .with("middle", middle)
                .with("type", semantics.typeOf(middle).unqualified());
        if (truncates) {
            match.with("value", inner.getOperand2())
                    .fix(
                            "swap",
                            edits -> edits.replace(target, edits.text(middle)).replace(middle, edits.text(target)));
        }
    }

    private static Optional<IASTBinaryExpression> next(IASTBinaryExpression link) {
        return Optional.ofNullable(link.getOperand2())
                .map(value -> Nodes.bare(value))
                .filter(value -> Nodes.isAssignment(link) && Nodes.isAssignment(value))
                .map(IASTBinaryExpression.class::cast);
    }

    private static String grouped(List<IASTBinaryExpression> chain, Paste paste) {
        int outers = chain.size() - 1;
        return chain.stream()
                        .limit(outers)
                        .map(link -> paste.quote(link.getOperand1()) + " " + Spellings.operatorOf(link, paste) + " (")
                        .collect(Collectors.joining())
                + paste.quote(chain.get(outers))
                + ")".repeat(outers);
    }
}
