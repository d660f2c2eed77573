package dev.cgloss.topics.templates;

import dev.cgloss.parse.Paste;
import dev.cgloss.semantics.Packs;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.source.Span;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFoldExpression;
import org.eclipse.cdt.core.parser.IToken;

/** Finds a fold, and writes it out for a short pack. */
final class FoldExpression implements Matcher {
    /** Three elements show the grouping; with a longer pattern two are all that a headline has room for. */
    private static final int LONGEST_PATTERN_FOR_THREE = 16;

    private static final int LONGEST_PATTERN = 30;

    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTFoldExpression.class, this::fold);
    }

    private void fold(ICPPASTFoldExpression fold, Semantics semantics, Findings findings) {
        Paste paste = semantics.paste();
        List<IASTNode> operands = List.of(fold.getChildren());
        IASTNode first = operands.get(0);
        boolean dotsFirst = paste.tokens().of(fold).get(1).getType() == IToken.tELLIPSIS;
        IToken operator =
                (dotsFirst ? paste.tokens().before(first) : paste.tokens().after(first)).orElseThrow();
        Map<IASTNode, List<IASTName>> packs = packsOf(operands);
        IASTNode pattern = packs.size() == 1 ? packs.keySet().iterator().next() : null;
        if (pattern == null
                || !paste.isWrittenOut(pattern)
                || paste.textOf(pattern).length() > LONGEST_PATTERN) {
            findings.report("in-outline", fold).with("fold", fold).with("operator", operator.getImage());
            return;
        }
        boolean fromLeft = dotsFirst || !pattern.equals(first);
        int count = operands.size() == 1 && paste.textOf(pattern).length() <= LONGEST_PATTERN_FOR_THREE ? 3 : 2;
        List<String> terms = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            terms.add(numbered(pattern, packs.getOrDefault(pattern, List.of()), i, paste));
        }
        Optional<IASTNode> start =
                operands.stream().filter(o -> !o.equals(pattern)).findFirst();
        start.ifPresent(value -> terms.add(fromLeft ? 0 : count, paste.quote(value)));
        Match match = findings.report(start.isPresent() ? "binary" : "unary", fold)
                .with("fold", fold)
                .with("count", count)
                .with("result", joined(terms, operator.getImage(), fromLeft))
                .withPhrase("empty", whenEmpty(operator));
        start.ifPresent(value -> match.with("start", value));
    }

    /** The operands that hold a pack; in a fragment, those whose one unknown name has to be it. */
    private Map<IASTNode, List<IASTName>> packsOf(List<IASTNode> operands) {
        Map<IASTNode, List<IASTName>> known = namesIn(operands, Packs::unexpandedIn);
        if (!known.isEmpty()) {
            return known;
        }
        Map<IASTNode, List<IASTName>> unknown = namesIn(operands, Packs::unknownIn);
        return unknown.values().stream().allMatch(names -> names.size() == 1) ? unknown : Map.of();
    }

    private Map<IASTNode, List<IASTName>> namesIn(List<IASTNode> operands, Function<IASTNode, List<IASTName>> find) {
        return operands.stream()
                .filter(operand -> !find.apply(operand).isEmpty())
                .collect(Collectors.toMap(Function.identity(), find));
    }

    private String numbered(IASTNode pattern, List<IASTName> packs, int number, Paste paste) {
        StringBuilder text = new StringBuilder(paste.textOf(pattern));
        int start = paste.spanOf(pattern).orElseThrow().start();
        packs.stream()
                .flatMap(name -> paste.spanOf(name).stream())
                .map(Span::end)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .forEach(end -> text.insert(end - start, (char) ('₀' + number)));
        return text.toString();
    }

    private String joined(List<String> terms, String operator, boolean fromLeft) {
        if (operator.equals(",")) {
            return String.join(", ", terms);
        }
        String sign = " " + operator + " ";
        if (terms.size() == 2) {
            return String.join(sign, terms);
        }
        return fromLeft
                ? "(" + terms.get(0) + sign + terms.get(1) + ")" + sign + terms.get(2)
                : terms.get(0) + sign + "(" + terms.get(1) + sign + terms.get(2) + ")";
    }

    private String whenEmpty(IToken operator) {
        return switch (operator.getType()) {
            case IToken.tAND -> "all-of-none";
            case IToken.tOR -> "any-of-none";
            case IToken.tCOMMA -> "nothing";
            default -> "refused";
        };
    }
}
