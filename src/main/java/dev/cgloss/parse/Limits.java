package dev.cgloss.parse;

import dev.cgloss.source.RefusedInputException;
import dev.cgloss.source.RefusedInputException.Reason;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.parser.IToken;

/** Cheap checks that refuse a runaway paste before the parser spends time or stack on it. */
public final class Limits {
    /** Tokens made while preprocessing, the intermediate ones of macro expansion included. */
    static final int MAX_TOKENS = 1_000_000;

    static final int MAX_NESTING = 256;

    static final int MAX_DECLARATIONS_OF_A_NAME = 1000;

    /** Up to this many declarations of a name in one scope, choosing among them costs too little to count. */
    private static final int FEW_DECLARATIONS = 16;

    private static final int MAX_USE_DECLARATION_PAIRS = 30_000;

    private Limits() {}

    /** How many tokens the parser may step over, counting each time that it reads one again. */
    static long parserSteps(int tokens) {
        return 2_000_000 + 100L * tokens;
    }

    /** Every use of a name is compared with each of its declarations, and so is every further declaration. */
    static void checkRedeclarations(List<IASTDeclaration> pasted, List<IToken> tokens) {
        Map<String, Integer> crowded = Redeclarations.above(FEW_DECLARATIONS, pasted);
        if (crowded.values().stream().anyMatch(count -> count > MAX_DECLARATIONS_OF_A_NAME)) {
            throw new RefusedInputException(
                    Reason.TOO_COSTLY,
                    "One name is declared more than " + MAX_DECLARATIONS_OF_A_NAME
                            + " times in one scope, which is the limit. Send a smaller part of the code.");
        }
        long pairs = tokens.stream()
                        .mapToLong(token -> crowded.getOrDefault(token.getImage(), 0))
                        .sum()
                - crowded.values().stream()
                        .mapToLong(count -> (long) count * count)
                        .sum();
        if (pairs > MAX_USE_DECLARATION_PAIRS) {
            throw new RefusedInputException(
                    Reason.TOO_COSTLY,
                    "A name has too many overloads or declarations for the number of its uses: the limit is "
                            + MAX_USE_DECLARATION_PAIRS
                            + " pairs of a use and a declaration. Send a smaller part of the code.");
        }
    }

    static RefusedInputException tooAmbiguous() {
        return new RefusedInputException(
                Reason.TOO_COSTLY,
                "There are too many ways to read this code, usually because one expression has many < that could each "
                        + "open template arguments. Put comparisons in parentheses, or send a smaller part of the code.");
    }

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
