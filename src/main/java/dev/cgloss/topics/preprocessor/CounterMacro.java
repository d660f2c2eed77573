package dev.cgloss.topics.preprocessor;

import dev.cgloss.semantics.Macro;
import dev.cgloss.semantics.Macros;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.SourceToken;
import dev.cgloss.semantics.SourceTokens;
import dev.cgloss.semantics.TokenRun;
import dev.cgloss.source.Lines;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.jspecify.annotations.Nullable;

/** Finds {@code __COUNTER__} and {@code __LINE__} where they serve as a source of different numbers. */
final class CounterMacro implements Matcher {
    private static final String LINE = "__LINE__";
    private static final String COUNTER = "__COUNTER__";

    @Override
    public void subscribe(Subscriptions on) {
        new MacroSubscriptions(on)
                .definition((macro, semantics, findings) -> scan(macro.body(), macro, semantics, findings));
        on.node(
                IASTTranslationUnit.class,
                (unit, semantics, findings) -> scan(SourceTokens.of(semantics).code(), null, semantics, findings));
    }

    private void scan(TokenRun run, @Nullable Macro owner, Semantics semantics, Findings findings) {
        for (int at = 0; at < run.size(); at++) {
            SourceToken token = run.at(at);
            if (!token.isName() || !token.is(LINE, COUNTER)) {
                continue;
            }
            Optional<Macro> callee = Macros.of(semantics).meantBy(run.at(run.openerAround(at) - 1));
            boolean inName = callee.filter(macro -> pastes(macro, semantics, new HashSet<>()))
                    .isPresent();
            String variant;
            if (run.at(at - 1).isDoubleHash() || run.at(at + 1).isDoubleHash() || pastesAsWritten(callee, run, at)) {
                variant = "pasted-directly";
            } else if (token.is(COUNTER)) {
                variant = inName ? "counter-name" : "counter";
            } else if (inName || !saysWhere(run, at, Macros.of(semantics))) {
                variant = inName ? "line-name" : "line";
            } else {
                continue;
            }
            Lines lines = semantics.paste().lines();
            findings.report(variant, owner == null ? token.span() : owner.markOr(token.span(), lines))
                    .with("source", token.text())
                    .with("macro", owner == null ? "" : owner.name().text())
                    .withPhrase("when", owner == null ? "here" : "at-each-use");
        }
    }

    private boolean pastes(Macro macro, Semantics semantics, Set<Macro> seen) {
        TokenRun body = macro.body();
        return seen.add(macro)
                && (IntStream.range(0, body.size())
                                .anyMatch(at -> body.at(at).isDoubleHash() && !macro.dropsCommaAt(at))
                        || Macros.of(semantics).usesIn(macro).stream()
                                .anyMatch(use -> pastes(use.macro(), semantics, seen)));
    }

    /** Whether the token is a whole argument, which the macro only ever puts beside {@code ##}. */
    private boolean pastesAsWritten(Optional<Macro> callee, TokenRun run, int at) {
        if (callee.isEmpty() || !isWholeArgument(run, at)) {
            return false;
        }
        int parameter = 0;
        for (int before = run.openerAround(at) + 1; before < at; before = Math.max(before, run.closerOf(before)) + 1) {
            parameter += run.at(before).is(",") ? 1 : 0;
        }
        Macro macro = callee.get();
        List<Integer> places = parameter < macro.fixedCount() ? macro.placesOf(parameter) : List.of();
        return !places.isEmpty()
                && places.stream()
                        .allMatch(place -> macro.takesAsWritten(place)
                                && !macro.body().at(place - 1).isHash());
    }

    /** A line number that is printed, handed to a function or kept with the file's name is there to name a place. */
    private boolean saysWhere(TokenRun run, int at, Macros macros) {
        int open = run.openerAround(at);
        boolean handedOn = isWholeArgument(run, at)
                && run.at(open - 1).isName()
                && (!macros.mayBeMacro(run.at(open - 1)) || run.at(open + 1).isQuoted());
        return handedOn
                || (run.at(at - 1).is("<<") && run.at(at - 2).isQuoted())
                || IntStream.rangeClosed(at - 6, at + 4)
                        .anyMatch(near -> run.at(near).is("__FILE__", "__func__", "__FUNCTION__")
                                && IntStream.range(Math.min(near, at), Math.max(near, at))
                                        .noneMatch(between -> run.at(between).is(";")));
    }

    private boolean isWholeArgument(TokenRun run, int at) {
        return run.openerAround(at) >= 0
                && run.at(at - 1).is("(", ",")
                && run.at(at + 1).is(")", ",");
    }
}
