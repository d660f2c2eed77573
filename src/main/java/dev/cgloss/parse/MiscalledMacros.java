package dev.cgloss.parse;

import dev.cgloss.parse.cleanup.CodeMask;
import dev.cgloss.source.Span;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.cdt.core.dom.ast.IASTProblem;
import org.eclipse.cdt.core.parser.IProblem;
import org.eclipse.cdt.core.parser.IToken;

/**
 * Takes out the uses of macros that are given the wrong number of arguments. CDT expands what it has read when it finds
 * one argument too many, and leaves the rest, so their brackets would no longer pair up and cost more than their line.
 */
final class MiscalledMacros {
    private MiscalledMacros() {}

    static Tokens removeFrom(Tokens tokens, String text, ReadingNotes notes) {
        NavigableMap<Integer, Span> uses = new TreeMap<>();
        String code = null;
        for (IASTProblem problem : tokens.preprocessor().getLocationResolver().getScannerProblems()) {
            Span start = tokens.positions().spanOfProblem(problem).orElse(null);
            if (start != null && problem.getID() == IProblem.PREPROCESSOR_MACRO_USAGE_ERROR) {
                code = code == null ? new CodeMask(text).code() : code;
                Span use = withAllArguments(start, code);
                uses.put(use.start(), use);
                notes.unread(use, "This macro is given the wrong number of arguments.");
            }
        }
        if (uses.isEmpty()) {
            return tokens;
        }
        List<IToken> kept = tokens.pasted().stream()
                .filter(token -> tokens.positions()
                        .spanOf(token)
                        .filter(span -> liesIn(span, uses))
                        .isEmpty())
                .toList();
        return new Tokens(tokens.preprocessor(), tokens.positions(), tokens.library(), kept);
    }

    private static boolean liesIn(Span token, NavigableMap<Integer, Span> uses) {
        Map.Entry<Integer, Span> use = uses.floorEntry(token.start());
        return use != null && use.getValue().overlaps(token);
    }

    private static Span withAllArguments(Span start, String code) {
        int open = 0;
        for (int at = start.start(); at < code.length(); at++) {
            open += code.charAt(at) == '(' ? 1 : code.charAt(at) == ')' ? -1 : 0;
            if (open <= 0 && at + 1 >= start.end()) {
                return new Span(start.start(), at + 1);
            }
        }
        return start;
    }
}
