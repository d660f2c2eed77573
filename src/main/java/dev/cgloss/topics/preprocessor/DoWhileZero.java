package dev.cgloss.topics.preprocessor;

import dev.cgloss.semantics.Macro;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.SourceToken;
import dev.cgloss.semantics.TokenRun;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.ArrayDeque;
import java.util.Deque;

/** Finds the loop that runs once, with which a macro makes one statement of several. */
final class DoWhileZero implements Matcher {

    @Override
    public void subscribe(Subscriptions on) {
        new MacroSubscriptions(on).definition(this::definition);
    }

    private void definition(Macro macro, Semantics semantics, Findings findings) {
        TokenRun body = macro.body();
        Deque<Integer> open = new ArrayDeque<>();
        Deque<Integer> depths = new ArrayDeque<>();
        int depth = 0;
        int start = -1;
        int end = -1;
        for (int at = 0; at < body.size(); at++) {
            SourceToken token = body.at(at);
            depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
            if (token.is("do")) {
                open.push(at);
                depths.push(depth);
            } else if (token.is("while") && !open.isEmpty() && depths.peek() == depth) {
                int loop = open.pop();
                depths.pop();
                if (body.closerOf(at + 1) == at + 3 && body.at(at + 2).is("0", "false", "FALSE", "0U", "0u")) {
                    start = loop;
                    end = at + 3;
                }
            }
        }
        if (start < 0) {
            return;
        }
        boolean semicolon =
                start == 0 && end == body.size() - 2 && body.at(end + 1).is(";");
        boolean whole = start == 0 && end == body.size() - 1;
        String variant = semicolon ? "semicolon" : !whole ? "part" : body.at(2).is("}") ? "empty" : "wrapper";
        Match match = findings.report(
                        variant,
                        macro.markOr(
                                macro.head().through(body.at(0).span()),
                                semantics.paste().lines()))
                .with("macro", macro.name().text())
                .with("never", body.at(end - 1).text());
        if (semicolon) {
            match.fix(
                    "drop-semicolon",
                    edits -> edits.replace(body.at(body.size() - 1).span(), ""));
        }
    }
}
