package dev.cgloss.semantics;

import dev.cgloss.source.Target;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;

/** The types and values of literals. CDT gets C's strings and characters, and the types of large integers, wrong. */
public final class Literals {
    private static final Pattern INTEGER = Pattern.compile("(0x[0-9a-f]+|0b[01]+|[0-9]+)(u?)(l{0,2}|z)(u?)");
    private static final Pattern FLOATING =
            Pattern.compile("((?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:e[-+]?[0-9]+)?|0x[0-9a-f.]+p[-+]?[0-9]+)([fl]?)");
    private static final int LONGEST_NUMBER = 400;

    private Literals() {}

    /** A string literal, perhaps in parentheses; not one with a user-defined suffix. */
    public static boolean isString(IASTNode node) {
        return Nodes.bare(node) instanceof IASTLiteralExpression literal
                && literal.getKind() == IASTLiteralExpression.lk_string_literal
                && literal.toString().endsWith("\"");
    }

    /** Empty for {@code this}, a user-defined literal and a suffix that is not standard. */
    static Optional<Type> typeOf(IASTLiteralExpression literal, Semantics semantics) {
        return switch (literal.getKind()) {
            case IASTLiteralExpression.lk_integer_constant ->
                integerType(literal, semantics).map(Builtin::type);
            case IASTLiteralExpression.lk_float_constant ->
                matching(FLOATING, literal).map(number -> switch (number.group(2)) {
                    case "f" -> Builtin.FLOAT.type();
                    case "l" -> Builtin.LONG_DOUBLE.type();
                    default -> Builtin.DOUBLE.type();
                });
            case IASTLiteralExpression.lk_char_constant, IASTLiteralExpression.lk_string_literal ->
                QuotedLiteral.of(literal.toString()).map(quoted -> quoted.type(semantics));
            case IASTLiteralExpression.lk_true, IASTLiteralExpression.lk_false -> Optional.of(Builtin.BOOL.type());
            case IASTLiteralExpression.lk_nullptr -> Optional.of(Builtin.NULLPTR.type());
            default -> Optional.empty();
        };
    }

    static Optional<BigInteger> integerValueOf(IASTLiteralExpression literal, Target target) {
        return switch (literal.getKind()) {
            case IASTLiteralExpression.lk_integer_constant ->
                matching(INTEGER, literal).flatMap(number -> parse(number.group(1)));
            case IASTLiteralExpression.lk_char_constant ->
                QuotedLiteral.of(literal.toString()).flatMap(quoted -> quoted.characterValue(target));
            case IASTLiteralExpression.lk_true -> Optional.of(BigInteger.ONE);
            case IASTLiteralExpression.lk_false -> Optional.of(BigInteger.ZERO);
            default -> Optional.empty();
        };
    }

    /** The nearest {@code double} to what a floating literal says, whatever its suffix. */
    public static Optional<Double> floatingValueOf(IASTLiteralExpression literal) {
        return literal.getKind() == IASTLiteralExpression.lk_float_constant
                ? matching(FLOATING, literal).map(number -> Double.valueOf(number.group(1)))
                : Optional.empty();
    }

    /** The first type that holds the value, among those that the suffix and the base allow. */
    private static Optional<Builtin> integerType(IASTLiteralExpression literal, Semantics semantics) {
        Target target = semantics.target();
        if (NullPointers.of(semantics).isLibraryNull(literal)) {
            return Optional.of(Builtin.pointerDifference(target));
        }
        return matching(INTEGER, literal)
                .flatMap(number -> parse(number.group(1)).flatMap(value -> {
                    boolean unsigned = !(number.group(2) + number.group(4)).isEmpty();
                    boolean decimal = !number.group(1).startsWith("0");
                    List<Builtin> signed = number.group(3).equals("z")
                            ? List.of(Builtin.pointerDifference(target))
                            : List.of(Builtin.INT, Builtin.LONG, Builtin.LONG_LONG)
                                    .subList(number.group(3).length(), 3);
                    return signed.stream()
                            .flatMap(type -> unsigned
                                    ? Stream.of(type.toUnsigned())
                                    : decimal ? Stream.of(type) : Stream.of(type, type.toUnsigned()))
                            .filter(type -> type.canHold(value, target))
                            .findFirst();
                }));
    }

    private static Optional<BigInteger> parse(String digits) {
        if (digits.startsWith("0x") || digits.startsWith("0b")) {
            return Optional.of(new BigInteger(digits.substring(2), digits.startsWith("0x") ? 16 : 2));
        } else if (digits.startsWith("0")) {
            return digits.contains("8") || digits.contains("9")
                    ? Optional.empty()
                    : Optional.of(new BigInteger(digits, 8));
        }
        return Optional.of(new BigInteger(digits));
    }

    private static Optional<Matcher> matching(Pattern pattern, IASTLiteralExpression literal) {
        String text = literal.toString().replace("'", "").toLowerCase(Locale.ROOT);
        return Optional.of(pattern.matcher(text)).filter(number -> text.length() <= LONGEST_NUMBER && number.matches());
    }
}
