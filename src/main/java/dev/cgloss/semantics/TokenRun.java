package dev.cgloss.semantics;

import dev.cgloss.source.Span;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.cdt.core.parser.IToken;

/** A sequence of tokens, such as a macro's body, in which looking past either end is harmless. */
public final class TokenRun {
    private static final SourceToken NONE = new SourceToken(IToken.tEND_OF_INPUT, "", Span.at(0));

    private final List<SourceToken> tokens;
    private final int[] partners;
    private final int[] openers;

    public TokenRun(List<SourceToken> tokens) {
        this.tokens = List.copyOf(tokens);
        this.partners = new int[tokens.size()];
        this.openers = new int[tokens.size()];
        Arrays.fill(partners, -1);
        int open = -1;
        for (int at = 0; at < tokens.size(); at++) {
            openers[at] = open;
            if (tokens.get(at).is("(")) {
                open = at;
            } else if (tokens.get(at).is(")") && open >= 0) {
                partners[open] = at;
                open = openers[open];
            }
        }
    }

    public List<SourceToken> tokens() {
        return tokens;
    }

    public int size() {
        return tokens.size();
    }

    /** A blank token outside the run. */
    public SourceToken at(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : NONE;
    }

    /** The {@code )} for the {@code (} at an index, or -1. */
    public int closerOf(int index) {
        return index >= 0 && index < partners.length ? partners[index] : -1;
    }

    /** The innermost {@code (} around a token, or -1. */
    public int openerAround(int index) {
        return openers[index];
    }

    /** The index of the first token that starts at or after an offset. */
    public int indexAt(int offset) {
        int found = Collections.binarySearch(
                tokens,
                new SourceToken(0, "", Span.at(offset)),
                Comparator.comparingInt(token -> token.span().start()));
        return found >= 0 ? found : -found - 1;
    }

    public List<SourceToken> within(Span span) {
        return tokens.subList(indexAt(span.start()), indexAt(span.end()));
    }
}
