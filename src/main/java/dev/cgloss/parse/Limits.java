package dev.cgloss.parse;

import dev.cgloss.source.RefusedInputException;
import dev.cgloss.source.RefusedInputException.Reason;
import java.util.List;
import org.eclipse.cdt.core.parser.IToken;

/** Cheap checks that refuse a runaway paste before the parser spends time or stack on it. */
public final class Limits {
    /** Tokens made while preprocessing, the intermediate ones of macro expansion included. */
    static final int MAX_TOKENS = 1_000_000;

    static final int MAX_NESTING = 256;

    private Limits() {}

    static void checkNesting(List<IToken> tokens) {
        int depth = 0;
        for (IToken token : tokens) {
            switch (token.getType()) {
                case IToken.tLPAREN, IToken.tLBRACKET, IToken.tLBRACE -> depth++;
                case IToken.tRPAREN, IToken.tRBRACKET, IToken.tRBRACE -> depth = Math.max(0, depth - 1);
                default -> {}
            }
            if (depth > MAX_NESTING) {
                throw new RefusedInputException(
                        Reason.TOO_COSTLY,
                        "Brackets are nested more than " + MAX_NESTING
                                + " deep, which is the limit. Send a smaller part of the code.");
            }
        }
    }

    static RefusedInputException tooManyTokens() {
        return new RefusedInputException(
                Reason.TOO_COSTLY,
                "Expanding the macros takes more than a million tokens, which is the limit. "
                        + "Look for a macro that doubles its argument many times.");
    }

    public static RefusedInputException outOfMemory() {
        return new RefusedInputException(
                Reason.TOO_COSTLY, "Reading this code takes more memory than cgloss has. Send a smaller part of it.");
    }

    /** For a fault inside CDT, which has some on odd input. */
    public static RefusedInputException parserFailed(Throwable cause) {
        RefusedInputException refusal = new RefusedInputException(
                Reason.TOO_COSTLY,
                "The parser broke down on this code, which is no sign that the code is wrong. Send a smaller part of it.");
        refusal.initCause(cause);
        return refusal;
    }

    /** For a stack overflow: chains such as {@code !!!…x} or {@code A<A<…>>} nest without brackets. */
    public static RefusedInputException tooDeep() {
        return new RefusedInputException(
                Reason.TOO_COSTLY,
                "An expression, statement or template is nested too deeply to read. Send a smaller part of the code.");
    }
}
