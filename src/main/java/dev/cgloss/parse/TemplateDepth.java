package dev.cgloss.parse;

import dev.cgloss.source.RefusedInputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.cdt.core.parser.IToken;

/** Refuses template arguments that nest absurdly deep, before the parser tries each {@code <} both ways. */
final class TemplateDepth {
    static final int LIMIT = 128;

    private TemplateDepth() {}

    /** Only a {@code <} that is closed counts, so a long run of comparisons is no nesting. */
    static void check(List<IToken> tokens) {
        // For each open list, the depth of the deepest list that has closed inside it.
        Deque<Integer> open = new ArrayDeque<>();
        for (IToken token : tokens) {
            switch (token.getType()) {
                case IToken.tLT -> open.push(0);
                case IToken.tGT, IToken.tGT_in_SHIFTR -> close(open);
                case IToken.tSEMI, IToken.tLBRACE, IToken.tRBRACE, IToken.tAND, IToken.tOR -> open.clear();
                default -> {}
            }
        }
    }

    private static void close(Deque<Integer> open) {
        int depth = open.isEmpty() ? 0 : open.pop() + 1;
        if (depth > LIMIT) {
            throw new RefusedInputException(
                    RefusedInputException.Reason.TOO_COSTLY,
                    "Template arguments are nested more than " + LIMIT
                            + " deep, which is the limit. Send a smaller part of the code.");
        }
        if (!open.isEmpty()) {
            open.push(Math.max(open.pop(), depth));
        }
    }
}
