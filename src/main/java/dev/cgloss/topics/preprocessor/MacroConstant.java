package dev.cgloss.topics.preprocessor;

import dev.cgloss.parse.syntax.ReservedWords;
import dev.cgloss.semantics.Macro;
import dev.cgloss.semantics.MacroUse;
import dev.cgloss.semantics.Macros;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.SourceToken;
import dev.cgloss.semantics.SourceTokens;
import dev.cgloss.semantics.TokenRun;
import dev.cgloss.source.Span;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;

/** Finds a macro that stands for a number, and the slips that come of taking it for a variable. */
final class MacroConstant implements Matcher {
    /** Any decimal number of this many digits fits in an {@code int}. */
    private static final int INT_DIGITS = 9;

    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTTranslationUnit.class, this::paste);
    }

    private void paste(IASTTranslationUnit unit, Semantics semantics, Findings findings) {
        List<Macro> definitions = Macros.of(semantics).definitions();
        Set<Macro> replaceable = definitions.isEmpty() ? Set.of() : replaceable(semantics);
        for (Macro macro : definitions) {
            if (macro.form() == Macro.Form.OBJECT) {
                definition(macro, replaceable.contains(macro), semantics, findings);
            }
        }
    }

    private void definition(Macro macro, boolean replaceable, Semantics semantics, Findings findings) {
        TokenRun body = macro.body();
        int from = body.at(0).is("=") ? 1 : 0;
        int to = Math.max(from, body.size() - (body.at(body.size() - 1).is(";") ? 1 : 0));
        List<SourceToken> value = body.tokens().subList(from, to);
        SourceToken number = numberIn(value).orElse(null);
        if (number == null) {
            return;
        }
        String name = macro.name().text();
        String text = SourceToken.spell(value);
        boolean stray = value.size() < body.size();
        Match match = findings.report(stray ? "stray-punctuation" : "constant", macro.span())
                .with("name", name)
                .with("value", text)
                .with("body", SourceToken.spell(body.tokens()));
        if (stray) {
            match.fix(
                    "number-only",
                    edits -> edits.replace(
                            new Span(macro.head().end(), macro.span().end()), " " + text));
        } else if (replaceable && semantics.isCpp()) {
            match.fix("constexpr", edits -> edits.replace(macro.span(), "constexpr auto " + name + " = " + text + ";"));
        } else if (replaceable
                && number.text().length() <= INT_DIGITS
                && number.text().chars().allMatch(Character::isDigit)) {
            match.fix("enum", edits -> edits.replace(macro.span(), "enum { " + name + " = " + text + " };"));
        }
    }

    /** A number, perhaps with a sign and parentheses. */
    private Optional<SourceToken> numberIn(List<SourceToken> tokens) {
        int from = 0;
        int to = tokens.size() - 1;
        while (from < to) {
            if (tokens.get(from).is("(") && tokens.get(to).is(")")) {
                to--;
            } else if (!tokens.get(from).is("-", "+")) {
                return Optional.empty();
            }
            from++;
        }
        return from == to ? Optional.of(tokens.get(from)).filter(SourceToken::isNumber) : Optional.empty();
    }

    /**
     * The macros that a declaration can stand in for: defined at file scope after the last header, used by the code, and
     * not needed by any directive or by another macro, which might test, quote or paste them.
     */
    private Set<Macro> replaceable(Semantics semantics) {
        SourceTokens tokens = SourceTokens.of(semantics);
        int lastHeader = tokens.directives().stream()
                .filter(directive -> directive.is("include"))
                .mapToInt(directive -> directive.line().at(0).span().start())
                .max()
                .orElse(-1);
        int firstBrace = tokens.code().tokens().stream()
                .filter(token -> token.is("{"))
                .mapToInt(token -> token.span().start())
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        Map<Macro, Integer> openUses = new HashMap<>();
        int covered = 0;
        for (MacroUse use : Macros.of(semantics).uses()) {
            if (use.span().start() >= covered) {
                openUses.merge(use.macro(), 1, Integer::sum);
                covered = use.span().end();
            }
        }
        return openUses.keySet().stream()
                .filter(macro -> macro.head().start() > lastHeader
                        && macro.head().start() < firstBrace
                        && tokens.occurrencesOf(macro.name().text()).size() == openUses.getOrDefault(macro, 0) + 1
                        && !ReservedWords.isKeyword(macro.name().text(), semantics.standard()))
                .collect(Collectors.toSet());
    }
}
