package dev.cgloss.topics.preprocessor;

import dev.cgloss.semantics.Macro;
import dev.cgloss.semantics.MacroUse;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.SourceToken;
import dev.cgloss.semantics.TokenRun;
import dev.cgloss.source.Span;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Finds a comma that looks enclosed, by brackets of any kind but round, and still ends a macro's argument. */
final class MacroArgumentCommas implements Matcher {

    /** Brackets with commas directly inside, by their indexes among the use's tokens. */
    private record Group(int open, int close, int firstArgument, int lastArgument) {}

    private record Opening(int at, int argument) {}

    @Override
    public void subscribe(Subscriptions on) {
        new MacroSubscriptions(on).use(this::use);
    }

    private void use(MacroUse use, Semantics semantics, Findings findings) {
        Macro macro = use.macro();
        // C23 made assert variadic.
        if (use.arguments().size() < 2
                || (macro.origin() == Macro.Origin.LIBRARY && semantics.standard() == Standard.C23)) {
            return;
        }
        boolean tooMany = !macro.isVariadic() && use.arguments().size() > macro.fixedCount();
        TokenRun run = new TokenRun(use.tokens());
        List<Group> groups = groups(run, semantics.isCpp()).stream()
                .filter(group -> tooMany
                        || (use.hasRightCount()
                                && group.firstArgument() < macro.fixedCount()
                                && !mayCompare(run, group)))
                .toList();
        if (groups.isEmpty()) {
            return;
        }
        Group first = groups.get(0);
        int start = run.at(first.open()).is("<") ? first.open() - 1 : first.open();
        Match match = findings.report(tooMany ? "too-many" : "split", use.span())
                .with("macro", macro.name().text())
                .with("group", SourceToken.spell(use.tokens().subList(start, first.close() + 1)))
                .with("piece", SourceToken.spell(use.arguments().get(first.firstArgument())))
                .with("given", use.arguments().size())
                .with("wanted", macro.fixedCount());
        int from = first.firstArgument();
        int to = from + use.arguments().size() - macro.fixedCount();
        if (tooMany
                && to < use.arguments().size()
                && groups.get(groups.size() - 1).lastArgument() == to) {
            offerFixes(use, from, to, match, semantics);
        }
    }

    /** The outermost ones, in order. */
    private List<Group> groups(TokenRun run, boolean cpp) {
        Deque<Opening> open = new ArrayDeque<>();
        Deque<Group> groups = new ArrayDeque<>();
        int argument = 0;
        for (int at = 2; at < run.size() - 1; at = Math.max(at, run.closerOf(at)) + 1) {
            SourceToken token = run.at(at);
            if (token.is(",")) {
                argument++;
            } else if (token.is("{", "[")
                    || (cpp && token.is("<") && run.at(at - 1).isName())) {
                open.push(new Opening(at, argument));
            }
            for (int closes = token.is(">>") ? 2 : token.is("}", "]", ">") ? 1 : 0; closes > 0; closes--) {
                boolean angle = token.is(">", ">>");
                while (!angle && !open.isEmpty() && run.at(open.peek().at()).is("<")) {
                    open.pop();
                }
                if (open.isEmpty() || run.at(open.peek().at()).is("<") != angle) {
                    break;
                }
                Opening opening = open.pop();
                while (!groups.isEmpty() && groups.getLast().open() > opening.at()) {
                    groups.removeLast();
                }
                if (opening.argument() < argument) {
                    groups.add(new Group(opening.at(), at, opening.argument(), argument));
                }
            }
        }
        return List.copyOf(groups);
    }

    /** As in {@code EITHER(a < b, c > d)}. */
    private boolean mayCompare(TokenRun run, Group group) {
        return run.at(group.open()).is("<")
                && !run.at(group.close() + 1).is("{", "::", ",", ")")
                && !(run.at(group.open() - 3).is("std")
                        && run.at(group.close() + 1).is("("));
    }

    /** The arguments from one index to another were meant as one. */
    private void offerFixes(MacroUse use, int from, int to, Match match, Semantics semantics) {
        Macro macro = use.macro();
        List<SourceToken> first = use.arguments().get(from);
        List<SourceToken> last = use.arguments().get(to);
        SourceToken end = last.get(last.size() - 1);
        boolean isExpression = !first.get(0).is("{", "if", "for", "while", "do", "struct", "enum")
                && Stream.concat(first.stream(), last.stream()).noneMatch(token -> token.is(";", "="))
                && (end.is(")", "}") || end.isNumber() || last.stream().anyMatch(token -> token.is("==", "!=", ".")));
        if (isExpression && macro.placesOf(from).stream().noneMatch(macro::takesAsWritten)) {
            match.fix(
                    "parenthesize",
                    edits -> edits.replace(Span.at(first.get(0).span().start()), "(")
                            .replace(Span.at(end.span().end()), ")"));
        }
        if (from == macro.fixedCount() - 1
                && macro.origin() == Macro.Origin.PASTE
                && Macro.mayBeVariadic(semantics.standard())) {
            match.fix("variadic", edits -> {
                edits.replace(macro.parameters().get(from).span(), "...");
                macro.placesOf(from)
                        .forEach(at -> edits.replace(macro.body().at(at).span(), Macro.VA_ARGS));
            });
        }
    }
}
