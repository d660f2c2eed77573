package dev.cgloss.topics.arrays;

import dev.cgloss.semantics.Layouts;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.parser.IToken;

/** Finds the size of an array divided by the size of an element. */
final class ArrayLengthIdiom implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTBinaryExpression.class, this::division);
    }

    private void division(IASTBinaryExpression division, Semantics semantics, Findings findings) {
        if (division.getOperator() != IASTBinaryExpression.op_divide || division.getOperand2() == null) {
            return;
        }
        IASTNode whole = measuredBy(division.getOperand1()).orElse(null);
        IASTNode part = measuredBy(division.getOperand2()).orElse(null);
        if (whole == null || part == null) {
            return;
        }
        Type array = typeOf(whole, semantics);
        Type divisor = typeOf(part, semantics);
        variantOf(array, divisor, isElementOf(part, whole, semantics), semantics)
                .ifPresent(variant -> {
                    Match match = findings.report(variant, division)
                            .with("whole", division)
                            .with("name", whole)
                            .with("element", array.element())
                            .with("innermost", array.innermostElement())
                            .with("divisor", divisor)
                            .with("count", array.bound().orElse(0));
                    if (variant.equals("wrong-divisor") && whole instanceof IASTExpression name) {
                        match.fix(
                                "divide-by-element",
                                edits -> edits.replace(
                                        division.getOperand2(), "sizeof " + Subjects.asPostfix(name, edits) + "[0]"));
                    }
                });
    }

    private Optional<String> variantOf(Type array, Type divisor, boolean isOwnElement, Semantics semantics) {
        if (!array.isArray()) {
            return array.isOpaque() && isOwnElement ? Optional.of("unseen") : Optional.empty();
        }
        OptionalLong each = Layouts.of(semantics).sizeOf(array.element());
        OptionalLong used = Layouts.of(semantics).sizeOf(divisor);
        if (isOwnElement || divisor.isSameUnqualified(array.element()) || (each.isPresent() && each.equals(used))) {
            return Optional.of(array.bound().isPresent() ? "counted" : "uncounted");
        } else if (divisor.isSameUnqualified(array.innermostElement())) {
            return Optional.of("all-dimensions");
        }
        // A buffer of bytes is often measured in larger units on purpose.
        return each.isPresent()
                        && used.isPresent()
                        && each.getAsLong() > 1
                        && !array.element().isArray()
                ? Optional.of("wrong-divisor")
                : Optional.empty();
    }

    /** The expression or type-id under a {@code sizeof}, which may itself be cast. */
    private Optional<IASTNode> measuredBy(IASTExpression operand) {
        IASTExpression bare = Nodes.bare(operand);
        if (bare instanceof IASTCastExpression cast && cast.getOperand() != null) {
            return measuredBy(cast.getOperand());
        } else if (bare instanceof IASTTypeIdExpression query
                && query.getOperator() == IASTTypeIdExpression.op_sizeof) {
            return Optional.of(query.getTypeId());
        }
        return Nodes.isUnary(bare, IASTUnaryExpression.op_sizeof)
                ? Optional.of(Nodes.bare(((IASTUnaryExpression) bare).getOperand()))
                : Optional.empty();
    }

    private Type typeOf(IASTNode measured, Semantics semantics) {
        return measured instanceof IASTTypeId typeId
                ? semantics.declarations().typeOf(typeId).withoutReference()
                : semantics.typeOf((IASTExpression) measured);
    }

    /** By its spelling, since a fragment may leave open even whether {@code a[0]} is a type or a value. */
    private boolean isElementOf(IASTNode part, IASTNode whole, Semantics semantics) {
        String array = spelling(whole, semantics);
        return List.of(array + "[0]", "*" + array, "0[" + array + "]").contains(spelling(part, semantics));
    }

    private String spelling(IASTNode node, Semantics semantics) {
        return semantics.paste().tokens().of(node).stream()
                .filter(token -> token.getType() != IToken.tLPAREN && token.getType() != IToken.tRPAREN)
                .map(IToken::getImage)
                .collect(Collectors.joining());
    }
}
