package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.EndOfFileException;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.internal.core.dom.parser.BacktrackException;

/** What C++20 and C++23 allow between a lambda's {@code [} and its body. {@link TemplateLambdas} reads the rest. */
final class LambdaHeads implements Rule {
    private static final String[] SPECIFIERS = {"mutable", "constexpr", "consteval", "static"};

    @Override
    public Set<String> triggers() {
        return Set.of("[");
    }

    /** Whether the token is a {@code [} that follows no operand and no type. */
    static boolean begins(Code code, int at) {
        if (!code.is(at, "[") || code.is(at + 1, "[") || code.partner(at) == Code.NONE) {
            return false;
        }
        if (code.is(at - 1, "co_return", "co_yield", "co_await", "return", "else")
                || (code.is(at - 1, ")") && code.is(code.partner(at - 1) - 1, "if", "while", "for", "constexpr"))) {
            return true;
        }
        String before = code.image(at - 1);
        char last = before.isEmpty() ? ';' : before.charAt(before.length() - 1);
        return !Character.isJavaIdentifierPart(last) && ")]\"[".indexOf(last) < 0 && code.angle(at - 1) == 0;
    }

    /** Whether the parentheses that are next come before {@code […] {}} or {@code []}. It moves the position. */
    static boolean followsParentheses(Grammar grammar) {
        try {
            grammar.skipPair(IToken.tLPAREN, IToken.tRPAREN);
            boolean capturesNothing = grammar.peek(2) == IToken.tRBRACKET;
            grammar.skipPair(IToken.tLBRACKET, IToken.tRBRACKET);
            return capturesNothing || grammar.peek(1) == IToken.tLBRACE;
        } catch (BacktrackException | EndOfFileException somethingElse) {
            return false;
        }
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        if (!begins(code, at)) {
            return;
        }
        packCaptures(code, at, rewrite);
        int next = code.after(at);
        if (code.is(next, "<") && code.angleEnd(next) != Code.NONE) {
            rewrite.mark(at, Construct.TEMPLATE_LAMBDA);
            next = code.angleEnd(next) + 1;
        }
        while (code.is(next, "[") && code.is(next + 1, "[") && code.partner(next) != Code.NONE) {
            rewrite.drop(next, code.partner(next));
            rewrite.note(Construct.LAMBDA_ATTRIBUTE, next, code.partner(next));
            next = code.after(next);
        }
        if (code.is(next, "(")) {
            next = code.after(next);
        } else if ((code.is(next, SPECIFIERS) || code.is(next, "noexcept", "->"))
                && code.find(next, "{") != Code.NONE) {
            rewrite.insertBefore(next, IToken.tLPAREN, "(");
            rewrite.insertBefore(next, IToken.tRPAREN, ")");
            rewrite.note(Construct.LAMBDA_WITHOUT_PARENTHESES, next, next);
        }
        for (; code.is(next, SPECIFIERS); next++) {
            if (code.is(next, "static")) {
                rewrite.drop(next, next);
                rewrite.note(Construct.STATIC_CALL_OPERATOR, next, next);
            }
        }
    }

    private static void packCaptures(Code code, int open, Rewrite rewrite) {
        for (int at = open + 1; at < code.partner(open); at = code.after(at)) {
            if (code.is(at, "...") && code.isIdentifier(at + 1) && code.is(at + 2, "=", "{", "(")) {
                rewrite.drop(at, at);
                rewrite.noteOn(at + 1, Construct.PACK_INIT_CAPTURE, at, at + 1);
            }
        }
    }
}
