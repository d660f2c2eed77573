package dev.cgloss.parse.syntax;

import dev.cgloss.parse.SyntheticToken;
import dev.cgloss.source.Standard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.parser.IToken;

/** The changes that the rules make. Indexes are those of the original tokens, and both ends of a range count. */
final class Rewrite {
    private final Code code;
    private final Standard standard;
    private final Constructs constructs;
    private final Vocabulary vocabulary;
    private final Map<Integer, List<IToken>> replaced = new HashMap<>();
    private final Map<Integer, List<IToken>> inserted = new HashMap<>();
    private int growth;

    Rewrite(Code code, Standard standard, Constructs constructs) {
        this.code = code;
        this.standard = standard;
        this.constructs = constructs;
        this.vocabulary = new Vocabulary(code, standard);
    }

    Standard standard() {
        return standard;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    boolean isChanged(int at) {
        return replaced.containsKey(at);
    }

    /** How many tokens have been added so far. */
    int growth() {
        return growth;
    }

    void drop(int from, int to) {
        for (int at = from; at <= to; at++) {
            replaced.put(at, List.of());
        }
    }

    /** Puts one token in the place of several. */
    void replace(int from, int to, int type, String image) {
        drop(from, to);
        replaced.put(from, List.of(SyntheticToken.over(token(from), token(to), type, image)));
    }

    void retype(int at, int type) {
        replace(at, at, type, code.image(at));
    }

    /** Leaves the construct that begins here to our subclass of the parser. */
    void mark(int at, Construct kind) {
        retype(at, Marker.of(kind));
    }

    void insertBefore(int at, int type, String image) {
        insert(at, SyntheticToken.before(token(at), type, image));
    }

    void insertAfter(int at, int type, String image) {
        insert(at + 1, SyntheticToken.after(token(at), type, image));
    }

    /** Inserts a token that has the position of an earlier one. */
    void insertAfter(int at, int earlier, int type, String image) {
        insert(at + 1, SyntheticToken.over(token(earlier), token(earlier), type, image));
    }

    private void insert(int before, IToken token) {
        inserted.computeIfAbsent(before, at -> new ArrayList<>()).add(token);
        growth++;
    }

    /** Remembers a construct of the node around its first token. */
    void note(Construct kind, int from, int to) {
        noteOn(from, kind, from, to);
    }

    /** Remembers a construct of the node around another token. */
    void noteOn(int anchor, Construct kind, int from, int to) {
        constructs.add(use(kind, from, to, token(anchor).getOffset()));
    }

    /** Remembers a construct that belongs to no node. */
    void noteAlone(Construct kind, int from, int to) {
        constructs.add(use(kind, from, to, Use.NO_NODE));
    }

    /** Remembers a construct that makes the type of its node unknown. */
    void noteUnknown(Construct kind, int from, int to) {
        constructs.add(use(kind, from, to, token(from).getOffset()).withUnknownType());
    }

    private Use use(Construct kind, int from, int to, int anchor) {
        return new Use(kind, token(from).getOffset(), token(to).getEndOffset(), anchor, false);
    }

    private IToken token(int at) {
        return code.tokens().get(at);
    }

    List<IToken> result() {
        if (replaced.isEmpty() && inserted.isEmpty()) {
            return code.tokens();
        }
        List<IToken> result = new ArrayList<>();
        for (int at = 0; code.exists(at); at++) {
            result.addAll(inserted.getOrDefault(at, List.of()));
            result.addAll(replaced.getOrDefault(at, List.of(token(at))));
        }
        result.addAll(inserted.getOrDefault(code.tokens().size(), List.of()));
        return result;
    }
}
