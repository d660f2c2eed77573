package dev.cgloss.semantics;

import dev.cgloss.source.Span;
import java.util.List;

/**
 * A token on its way through macro expansion.
 *
 * @param spaced whether white space comes before it, which {@code #} keeps
 */
record MacroToken(SourceToken source, boolean spaced, State state) {
    /** Stands in for an empty argument beside {@code ##}. */
    static final MacroToken NOTHING = new MacroToken(new SourceToken(0, "", Span.at(0)), false, State.PLAIN);

    private static final String JOINING = "+-*/%&|^<>=!:.#";

    enum State {
        PLAIN,
        /** A macro's name met inside its own expansion: it is never expanded. */
        PAINTED,
        /** A macro of the library or the compiler, whose real expansion is not known. */
        UNSEEN,
        /** A {@code ##} of a macro's body, as opposed to one that came in an argument. */
        PASTE
    }

    static MacroToken at(TokenRun run, int index) {
        SourceToken token = run.at(index);
        return new MacroToken(
                token,
                index > 0 && run.at(index - 1).span().end() < token.span().start(),
                State.PLAIN);
    }

    String text() {
        return source.text();
    }

    boolean is(String spelling) {
        return source.is(spelling);
    }

    MacroToken spaced(boolean space) {
        return new MacroToken(source, space, state);
    }

    MacroToken in(State next) {
        return new MacroToken(source, spaced, next);
    }

    /** A token that the preprocessor makes in this one's place. */
    MacroToken becoming(int type, String text) {
        return new MacroToken(new SourceToken(type, text, Span.at(0)), spaced, State.PLAIN);
    }

    /** With a space also where two tokens would otherwise read as one. */
    static String spell(List<MacroToken> tokens) {
        StringBuilder text = new StringBuilder();
        MacroToken previous = null;
        for (MacroToken token : tokens) {
            if (!token.text().isEmpty()) {
                text.append(previous != null && (token.spaced || token.wouldJoin(previous)) ? " " : "")
                        .append(token.text());
                previous = token;
            }
        }
        return text.toString();
    }

    private boolean wouldJoin(MacroToken left) {
        char last = left.text().charAt(left.text().length() - 1);
        char first = text().charAt(0);
        boolean wereNeighbours = !source.span().isEmpty()
                && left.source.span().end() == source.span().start();
        return !wereNeighbours
                && ((isWordy(last) && isWordy(first)) || (JOINING.indexOf(last) >= 0 && JOINING.indexOf(first) >= 0));
    }

    private static boolean isWordy(char c) {
        return Character.isJavaIdentifierPart(c) || c == '.' || c == '"' || c == '\'';
    }
}
