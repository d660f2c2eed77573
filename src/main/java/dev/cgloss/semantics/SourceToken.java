package dev.cgloss.semantics;

import dev.cgloss.source.Span;
import java.util.Arrays;
import java.util.List;
import org.eclipse.cdt.core.parser.IToken;

/**
 * A token as it stands in the paste, before the preprocessor has run. A keyword is a name like any other here.
 *
 * @param type one of {@link IToken}'s
 */
public record SourceToken(int type, String text, Span span) {

    public boolean is(String... spellings) {
        return Arrays.asList(spellings).contains(text);
    }

    public boolean isName() {
        return type == IToken.tIDENTIFIER;
    }

    public boolean isNumber() {
        return type == IToken.tINTEGER || type == IToken.tFLOATINGPT;
    }

    /** A string or character literal. */
    public boolean isQuoted() {
        return text.contains("\"") || (!isNumber() && text.contains("'"));
    }

    public boolean isHash() {
        return type == IToken.tPOUND;
    }

    public boolean isDoubleHash() {
        return type == IToken.tPOUNDPOUND;
    }

    /** With one space wherever the source has a gap, which is how {@code #} spells an argument. */
    public static String spell(List<SourceToken> tokens) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < tokens.size(); at++) {
            if (at > 0
                    && tokens.get(at - 1).span().end() < tokens.get(at).span().start()) {
                text.append(' ');
            }
            text.append(tokens.get(at).text());
        }
        return text.toString();
    }

    /** For a list that is not empty. */
    public static Span spanOf(List<SourceToken> tokens) {
        return tokens.get(0).span().through(tokens.get(tokens.size() - 1).span());
    }
}
