package dev.cgloss.web.lens;

import dev.cgloss.lenses.expressions.TokenMeaning;
import dev.cgloss.lenses.expressions.TypedExpression;
import dev.cgloss.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** The expressions and tokens that fit on a page, and all of them for the editor's tooltips. */
public record ExpressionsView(List<TypedExpression> expressions, List<TokenMeaning> tokens, ShownCode code) {
    private static final int LISTED = 200;
    private static final int DEEPEST = 5;
    private static final int LONGEST = 60;

    /** The depth is the number of listed expressions that it lies in. */
    public record Row(TypedExpression expression, String text, int depth) {}

    /** What js/glosses.js shows for a stretch of the code. */
    record Gloss(int from, int to, String code, String says, List<String> details) {}

    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        Deque<Span> around = new ArrayDeque<>();
        for (TypedExpression expression : expressions.subList(0, Math.min(LISTED, expressions.size()))) {
            Span span = code.lines().spanOf(expression.range());
            while (!around.isEmpty() && !around.element().contains(span)) {
                around.pop();
            }
            rows.add(new Row(expression, excerptOf(span), Math.min(DEEPEST, around.size())));
            around.push(span);
        }
        return rows;
    }

    public List<TokenMeaning> listedTokens() {
        return tokens.stream().filter(token -> !isCloser(token)).limit(LISTED).toList();
    }

    public boolean isCut() {
        return expressions.size() > LISTED
                || tokens.stream().filter(token -> !isCloser(token)).count() > LISTED;
    }

    /** A pair of brackets is shown as one. */
    public String labelOf(TokenMeaning token) {
        return switch (token.token()) {
            case "(" -> "( )";
            case "[" -> "[ ]";
            default -> token.token();
        };
    }

    public String glosses() {
        return JsonMapper.shared()
                .writeValueAsString(Map.of(
                        "expressions", expressions.stream().map(this::glossOf).toList(),
                        "tokens", tokens.stream().map(this::glossOf).toList()));
    }

    private static boolean isCloser(TokenMeaning token) {
        return token.token().equals(")") || token.token().equals("]");
    }

    private Gloss glossOf(TokenMeaning token) {
        Span span = code.lines().spanOf(token.range());
        return new Gloss(span.start(), span.end(), token.token(), token.meaning(), List.of());
    }

    private Gloss glossOf(TypedExpression expression) {
        Span span = code.lines().spanOf(expression.range());
        List<String> details = new ArrayList<>();
        if (expression.grouping() != null) {
            details.add("groups as " + expression.grouping());
        }
        expression.conversions().forEach(conversion -> details.add("→ " + conversion));
        if (expression.convertedType() == null) {
            details.add("→ further conversions are not known");
        }
        return new Gloss(
                span.start(),
                span.end(),
                excerptOf(span),
                expression.type() + " · " + expression.categoryName(),
                details);
    }

    private String excerptOf(Span span) {
        if (span.end() - span.start() <= LONGEST) {
            return span.in(code.code());
        }
        int end = span.start() + LONGEST;
        return code.code()
                        .substring(
                                span.start(),
                                Character.isLowSurrogate(code.code().charAt(end)) ? end - 1 : end) + "…";
    }
}
