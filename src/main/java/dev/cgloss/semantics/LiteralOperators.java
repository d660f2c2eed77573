package dev.cgloss.semantics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;

/** The paste's literal operators, and the literals that call one. */
public final class LiteralOperators {
    private static final Pattern NUMBER = Pattern.compile(
            "(0x[0-9a-f'.]++(?:p[-+]?[0-9']++)?+|0b[01']++|[0-9'.]++(?:e[-+]?[0-9']++)?+)(\\w+)",
            Pattern.CASE_INSENSITIVE);

    private final Semantics semantics;
    private final Map<String, List<Operator>> bySuffix = new HashMap<>();

    /** What an operator's parameters say that it takes. */
    public enum Form {
        INTEGER,
        FLOATING,
        CHARACTER,
        STRING,
        /** A number's characters, as one {@code const char *}. */
        RAW,
        TEMPLATE,
        /** No literal operator may have these parameters. */
        INVALID,
        UNKNOWN
    }

    public record Operator(ICPPASTFunctionDeclarator declarator, String suffix, Form form) {}

    /** A literal with a suffix, which may be a built-in one. */
    public record Suffixed(String value, String suffix, Form form) {}

    private LiteralOperators(Semantics semantics) {
        this.semantics = semantics;
        for (IASTNode node : semantics.nodes()) {
            if (node instanceof ICPPASTFunctionDeclarator declarator) {
                declaredBy(declarator)
                        .ifPresent(operator -> bySuffix.computeIfAbsent(operator.suffix(), s -> new ArrayList<>())
                                .add(operator));
            }
        }
    }

    public static LiteralOperators of(Semantics semantics) {
        return semantics.subject(LiteralOperators.class, LiteralOperators::new);
    }

    public static Optional<Suffixed> split(IASTLiteralExpression literal) {
        String token = literal.toString();
        int kind = literal.getKind();
        if (kind == IASTLiteralExpression.lk_string_literal || kind == IASTLiteralExpression.lk_char_constant) {
            boolean isString = kind == IASTLiteralExpression.lk_string_literal;
            int end = token.lastIndexOf(isString ? '"' : '\'') + 1;
            return Optional.of(new Suffixed(
                            token.substring(0, end), token.substring(end), isString ? Form.STRING : Form.CHARACTER))
                    .filter(parts -> end > 0 && end < token.length());
        }
        Matcher number = NUMBER.matcher(token);
        if (!number.matches()) {
            return Optional.empty();
        }
        String digits = number.group(1).toLowerCase(Locale.ROOT);
        boolean floating = digits.contains(".") || digits.contains(digits.startsWith("0x") ? "p" : "e");
        return Optional.of(new Suffixed(number.group(1), number.group(2), floating ? Form.FLOATING : Form.INTEGER));
    }

    public Optional<Operator> declaredBy(ICPPASTFunctionDeclarator declarator) {
        String name = declarator.getName() == null
                ? ""
                : declarator.getName().getLastName().toString();
        int quotes = name.indexOf("\"\"");
        return name.startsWith("operator") && quotes > 0 && !name.contains("<")
                ? Optional.of(
                        new Operator(declarator, name.substring(quotes + 2).strip(), formOf(declarator)))
                : Optional.empty();
    }

    public List<Operator> withSuffix(String suffix) {
        return bySuffix.getOrDefault(suffix, List.of());
    }

    /** The form of the operator that a literal calls: the one for its own kind, else a raw one or a template. */
    public Optional<Form> formCalledBy(Suffixed literal) {
        List<Form> declared =
                withSuffix(literal.suffix()).stream().map(Operator::form).toList();
        List<Form> accepted = switch (literal.form()) {
            case CHARACTER -> List.of(Form.CHARACTER);
            case STRING -> List.of(Form.STRING, Form.TEMPLATE);
            default -> List.of(literal.form(), Form.RAW, Form.TEMPLATE);
        };
        return accepted.stream().filter(declared::contains).findFirst();
    }

    private Form formOf(ICPPASTFunctionDeclarator declarator) {
        List<Type> parameters = semantics.declarations().typeOf(declarator).parameters().stream()
                .map(Type::unqualified)
                .toList();
        if (!parameters.stream().allMatch(Type::isKnown) || semantics.paste().isIncomplete(declarator)) {
            return Form.UNKNOWN;
        } else if (parameters.isEmpty()) {
            return declarator.getParent().getParent() instanceof ICPPASTTemplateDeclaration
                            || declarator.getParent().getParent() instanceof IASTCompositeTypeSpecifier
                    ? Form.TEMPLATE
                    : Form.INVALID;
        }
        Type first = parameters.get(0);
        if (parameters.size() > 1) {
            boolean textAndLength = parameters.size() == 2
                    && first.pointee().isConst()
                    && isLiteralCharacter(first.pointee())
                    && parameters.get(1).is(Builtin.sizeType(semantics.target()));
            return textAndLength ? Form.STRING : Form.INVALID;
        } else if (first.is(Builtin.UNSIGNED_LONG_LONG)) {
            return Form.INTEGER;
        } else if (first.is(Builtin.LONG_DOUBLE)) {
            return Form.FLOATING;
        } else if (isLiteralCharacter(first)) {
            return Form.CHARACTER;
        }
        return first.equals(Builtin.CHAR.type().asConst().pointer()) ? Form.RAW : Form.INVALID;
    }

    private static boolean isLiteralCharacter(Type type) {
        return type.isCharacter() && !type.is(Builtin.SIGNED_CHAR) && !type.is(Builtin.UNSIGNED_CHAR);
    }
}
