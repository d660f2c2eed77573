package dev.cgloss.topics.literals;

import dev.cgloss.semantics.Blocks;
import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Literals;
import dev.cgloss.semantics.MacroOrigins;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;

/** Finds the floating literals whose type matters: those with a suffix, and a {@code double} among {@code float}s. */
final class FloatingLiteralType implements Matcher {
    /** One more than it takes to tell any two floats apart. */
    private static final MathContext DIGITS = new MathContext(10);

    private static final Set<Integer> ARITHMETIC = Set.of(
            IASTBinaryExpression.op_plus,
            IASTBinaryExpression.op_minus,
            IASTBinaryExpression.op_multiply,
            IASTBinaryExpression.op_divide);

    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTLiteralExpression.class, this::literal);
    }

    private void literal(IASTLiteralExpression literal, Semantics semantics, Findings findings) {
        Double value = Literals.floatingValueOf(literal).orElse(null);
        if (value == null || isLibraryDetail(literal, semantics)) {
            return;
        }
        Type type = semantics.typeOf(literal);
        boolean exact = value.floatValue() == value.doubleValue();
        IASTExpression signed = withSign(literal);
        String variant;
        if (type.is(Builtin.LONG_DOUBLE)) {
            variant = "long-double";
        } else if (!Float.isFinite(value.floatValue())) {
            return;
        } else if (type.is(Builtin.FLOAT)) {
            variant = !exact && convertedTo(signed, semantics).is(Builtin.DOUBLE) ? "widened" : "float";
        } else {
            variant = amongFloats(signed, exact, semantics).orElse(null);
        }
        if (variant == null) {
            return;
        }
        Match match = findings.report(variant, literal)
                .with("literal", literal)
                .withPhrase("outcome", exact ? "exact" : "rounded");
        if (Float.isFinite(value.floatValue())) {
            BigDecimal nearest = new BigDecimal(value.floatValue());
            BigDecimal shown = nearest.round(DIGITS);
            match.with("nearest", shown + (shown.compareTo(nearest) == 0 ? "" : "…"));
        }
        otherOperand(signed).ifPresent(other -> match.with("other", other));
        if (type.is(Builtin.DOUBLE) && !semantics.paste().tokens().positions().touchesMacro(literal)) {
            match.fix("suffix", edits -> edits.insertAfter(literal, "f"));
        }
    }

    /** That {@code M_PI} is a double matters; how {@code FLT_MAX} is spelled does not. */
    private boolean isLibraryDetail(IASTLiteralExpression literal, Semantics semantics) {
        return !MacroOrigins.of(semantics).isTyped(literal)
                && !(semantics.typeOf(literal).is(Builtin.DOUBLE)
                        && semantics.paste().isWrittenOut(literal));
    }

    private Optional<String> amongFloats(IASTExpression signed, boolean exact, Semantics semantics) {
        if (convertedTo(signed, semantics).is(Builtin.FLOAT)) {
            return Optional.of("narrowed");
        } else if (otherOperand(signed)
                .filter(other -> semantics.typeOf(other).is(Builtin.FLOAT))
                .isPresent()) {
            IASTNode user = Nodes.user(signed);
            boolean equality = Nodes.isBinary(user, IASTBinaryExpression.op_equals)
                    || Nodes.isBinary(user, IASTBinaryExpression.op_notequals);
            return Optional.of(equality && !exact ? "never-equal" : "mixed");
        }
        IASTExpression whole = signed;
        while (Nodes.user(whole) instanceof IASTBinaryExpression sum
                && ARITHMETIC.contains(sum.getOperator())
                // In C no operator is overloaded, so an unknown operand cannot make it a float.
                && (semantics.typeOf(sum).is(Builtin.DOUBLE)
                        || (!semantics.isCpp() && semantics.typeOf(sum).isOpaque()))
                && otherOperand(whole)
                        .filter(other -> Nodes.bare(other) instanceof IASTLiteralExpression
                                || !semantics.typeOf(other).is(Builtin.DOUBLE))
                        .isPresent()) {
            if (semantics.typeOf(otherOperand(whole).orElseThrow()).is(Builtin.FLOAT)) {
                return Optional.of("computed");
            }
            whole = withSign(sum);
        }
        return convertedTo(whole, semantics).is(Builtin.FLOAT) ? Optional.of("computed") : Optional.empty();
    }

    private Type convertedTo(IASTExpression value, Semantics semantics) {
        if (Nodes.user(value) instanceof IASTInitializerList list && semantics.isCpp()) {
            Initializations initializations = Initializations.of(semantics);
            Optional<Type> element = initializations.by(list).flatMap(initializations::listElementOf);
            if (element.isPresent()) {
                return element.get();
            }
        }
        return Nodes.user(value) instanceof IASTCastExpression cast
                ? semantics.typeOf(cast)
                : semantics
                        .destinationOf(value)
                        .map(to -> to.type().withoutReference())
                        .orElse(Type.UNKNOWN);
    }

    private IASTExpression withSign(IASTExpression number) {
        IASTNode user = Nodes.user(number);
        return Nodes.isUnary(user, IASTUnaryExpression.op_minus) || Nodes.isUnary(user, IASTUnaryExpression.op_plus)
                ? (IASTExpression) user
                : number;
    }

    /** The operand that is brought to a common type with this one. */
    private Optional<IASTExpression> otherOperand(IASTExpression operand) {
        IASTNode whole = Nodes.parenthesized(operand);
        if (whole.getParent() instanceof IASTConditionalExpression choice) {
            return whole.equals(choice.getLogicalConditionExpression())
                    ? Optional.empty()
                    : Optional.ofNullable(
                            whole.equals(choice.getNegativeResultExpression())
                                    ? choice.getPositiveResultExpression()
                                    : choice.getNegativeResultExpression());
        }
        return whole.getParent() instanceof IASTBinaryExpression binary && !Blocks.isCondition(operand)
                ? Optional.ofNullable(whole.equals(binary.getOperand1()) ? binary.getOperand2() : binary.getOperand1())
                : Optional.empty();
    }
}
