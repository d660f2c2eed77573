package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/**
 * Turns {@code int f()[3]}, {@code int f()(char)} and Java's {@code int[] f()} into {@code int (f())[3]}, which CDT
 * reads, so that a topic can say what is wrong with them. The array of functions {@code int a[3](char)} likewise.
 */
final class ImpossibleResults implements Rule {
    private static final String[] TYPE_WORDS = ReservedWords.typeWordsAnd();

    @Override
    public Set<String> triggers() {
        return Set.of("(");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        int end = code.partner(at);
        int element = code.is(at - 1, "]") ? code.partner(at - 1) - 1 : Code.NONE;
        if (code.isIdentifier(element) && endsType(code, element - 1)) {
            parenthesize(element, at - 1, rewrite);
        }
        if (end == Code.NONE || !code.isIdentifier(at - 1)) {
            return;
        }
        int name = startOfName(code, at - 1);
        int last = code.is(end + 1, "const") ? end + 1 : end;
        int bracket = code.is(name - 1, "]") ? code.partner(name - 1) : Code.NONE;
        if (bracket != Code.NONE && endsType(code, bracket - 1) && code.is(last + 1, ";", "{")) {
            rewrite.drop(bracket, name - 1);
            parenthesize(name, last, rewrite);
            for (int moved = bracket; moved < name; moved++) {
                rewrite.insertAfter(last, code.type(moved), code.image(moved));
            }
        } else if (code.is(end + 1, "[", "(")
                && !code.is(end + 2, "[")
                && endsType(code, name - 1)
                && (code.is(at + 1, ")", "const", "struct") || code.is(at + 1, TYPE_WORDS))) {
            parenthesize(name, end, rewrite);
        }
    }

    static void parenthesize(int from, int to, Rewrite rewrite) {
        rewrite.insertBefore(from, IToken.tLPAREN, "(");
        rewrite.insertAfter(to, IToken.tRPAREN, ")");
    }

    private static int startOfName(Code code, int last) {
        int start = last;
        while (code.is(start - 1, "::") && code.isIdentifier(start - 2)) {
            start -= 2;
        }
        return start;
    }

    /** A name counts only where it begins a declaration, and without stars, which could multiply. */
    private static boolean endsType(Code code, int at) {
        if (code.isIdentifier(at)) {
            int start = startOfName(code, at);
            return start == 0
                    || code.is(start - 1, ";", "{", "}", ":", "struct", "static", "const")
                    || isTemplateHeadEnd(code, start - 1);
        }
        int word = at;
        while (code.is(word, "*")) {
            word--;
        }
        return code.is(word, TYPE_WORDS);
    }

    private static boolean isTemplateHeadEnd(Code code, int at) {
        return code.is(at, ">") && code.is(code.angleStart(at) - 1, "template");
    }
}
