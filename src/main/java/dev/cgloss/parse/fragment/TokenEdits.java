package dev.cgloss.parse.fragment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.parser.IToken;

/** Changes to an outline's tokens, all by the indexes of the unchanged list. */
final class TokenEdits {
    private final Outline code;
    private final Map<Integer, List<IToken>> before = new HashMap<>();
    private final Map<Integer, List<IToken>> after = new HashMap<>();
    private final BitSet removed = new BitSet();

    TokenEdits(Outline code) {
        this.code = code;
    }

    void insertBefore(int at, List<IToken> tokens) {
        before.computeIfAbsent(at, index -> new ArrayList<>()).addAll(tokens);
    }

    void insertBefore(int at, String words) {
        int offset = code.token(at).getOffset();
        insertBefore(at, MadeUp.tokens(words, offset, offset));
    }

    void insertAfter(int at, String words) {
        int offset = code.token(at).getEndOffset();
        after.computeIfAbsent(at, index -> new ArrayList<>()).addAll(MadeUp.tokens(words, offset, offset));
    }

    void remove(int first, int last) {
        removed.set(first, last + 1);
    }

    void replace(int first, int last, String words) {
        remove(first, last);
        insertBefore(
                first,
                MadeUp.tokens(
                        words, code.token(first).getOffset(), code.token(last).getEndOffset()));
    }

    boolean isEmpty() {
        return before.isEmpty() && after.isEmpty() && removed.isEmpty();
    }

    List<IToken> apply() {
        List<IToken> tokens = new ArrayList<>();
        for (int at = 0; at < code.size(); at++) {
            tokens.addAll(before.getOrDefault(at, List.of()));
            if (!removed.get(at)) {
                tokens.add(code.token(at));
            }
            tokens.addAll(after.getOrDefault(at, List.of()));
        }
        return tokens;
    }
}
