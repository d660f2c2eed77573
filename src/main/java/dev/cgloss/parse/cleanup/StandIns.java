package dev.cgloss.parse.cleanup;

import dev.cgloss.parse.Positions;
import dev.cgloss.parse.ReadingNotes;
import dev.cgloss.parse.SyntheticToken;
import dev.cgloss.parse.Tokens;
import dev.cgloss.source.Span;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.cdt.core.parser.IToken;

/**
 * Gets characters past CDT's lexer that it has no token for: a symbol that stands for several ASCII characters, and a
 * letter outside the Basic Multilingual Plane. The lexer sees a stand-in, and the token is put right afterwards.
 */
public final class StandIns {
    private static final char SYMBOL = '~';
    /** The start of a block of rare letters that is large enough to hold one for every surrogate. */
    private static final char LETTERS = '\u3400';

    private static final Symbol ELLIPSIS = new Symbol(IToken.tELLIPSIS, "...");
    private static final Map<Character, Symbol> SYMBOLS = Map.of(
            '…', ELLIPSIS,
            '⋯', ELLIPSIS,
            '⋮', ELLIPSIS,
            '≤', new Symbol(IToken.tLTEQUAL, "<="),
            '≥', new Symbol(IToken.tGTEQUAL, ">="),
            '≠', new Symbol(IToken.tNOTEQUAL, "!="),
            '→', new Symbol(IToken.tARROW, "->"),
            '—', new Symbol(IToken.tDECR, "--"));

    private record Symbol(int type, String image) {}

    private final String text;
    private final char[] lexable;
    private final Map<String, String> letters = new HashMap<>();
    private boolean any;

    public StandIns(String text, ReadingNotes notes) {
        this.text = text;
        this.lexable = text.toCharArray();
        if (text.chars().anyMatch(c -> c >= 0x80)) {
            substitute(new CodeMask(text).code(), notes);
        }
    }

    private void substitute(String code, ReadingNotes notes) {
        for (int at = 0; at < code.length(); at++) {
            char c = code.charAt(at);
            Symbol symbol = SYMBOLS.get(c);
            if (symbol != null) {
                lexable[at] = SYMBOL;
                any = true;
                if (!symbol.equals(ELLIPSIS)) {
                    notes.assume(
                            new Span(at, at + 1),
                            c + " is read as " + symbol.image() + ". A compiler would refuse it.");
                }
            } else if (Character.isSupplementaryCodePoint(code.codePointAt(at))) {
                lexable[at] = letterFor(c);
                lexable[at + 1] = letterFor(code.charAt(at + 1));
                letters.put(new String(lexable, at, 2), code.substring(at, at + 2));
                any = true;
            }
        }
    }

    private static char letterFor(char surrogate) {
        return (char) (LETTERS + surrogate - Character.MIN_SURROGATE);
    }

    public String lexable() {
        return new String(lexable);
    }

    public Tokens restore(Tokens tokens) {
        if (!any) {
            return tokens;
        }
        return tokens.withPasted(tokens.pasted().stream()
                .map(token -> restore(token, tokens.positions()))
                .toList());
    }

    private IToken restore(IToken token, Positions positions) {
        if (token.getType() == IToken.tIDENTIFIER) {
            return SyntheticToken.over(token, token, IToken.tIDENTIFIER, restoreLetters(token.getImage()));
        }
        if (token.getType() != IToken.tBITCOMPLEMENT) {
            return token;
        }
        return positions
                .spanOf(token)
                .map(span -> SYMBOLS.get(text.charAt(span.start())))
                .map(symbol -> SyntheticToken.over(token, token, symbol.type(), symbol.image()))
                .orElse(token);
    }

    private String restoreLetters(String name) {
        StringBuilder restored = new StringBuilder(name);
        for (int at = 0; at + 1 < name.length(); at++) {
            String letter = letters.get(name.substring(at, at + 2));
            if (letter != null) {
                restored.replace(at, at + 2, letter);
            }
        }
        return restored.toString();
    }
}
