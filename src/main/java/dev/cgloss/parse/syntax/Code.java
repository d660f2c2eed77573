package dev.cgloss.parse.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.parser.IToken;
import org.jspecify.annotations.Nullable;

/** Tokens as the rules read them. An index outside the list is a token that matches nothing. */
final class Code {
    static final int NONE = -1;
    /** How far a search may run when no bracket bounds it. This keeps the time linear on broken input. */
    static final int REACH = 400;

    private final List<IToken> tokens;
    private final int[] partner;
    private final int[] enclosing;
    private @Nullable Map<String, List<Integer>> places;

    Code(List<IToken> tokens) {
        this.tokens = tokens;
        partner = new int[tokens.size()];
        enclosing = new int[tokens.size()];
        Arrays.fill(partner, NONE);
        int open = NONE;
        for (int at = 0; at < tokens.size(); at++) {
            int opener = openerType(type(at));
            // A brace also ends the brackets that were left open inside it.
            while (opener == IToken.tLBRACE && open != NONE && type(open) != opener) {
                open = enclosing[open];
            }
            if (open != NONE && type(open) == opener) {
                partner[open] = at;
                partner[at] = open;
                open = enclosing[open];
            }
            enclosing[at] = open;
            if (opens(at)) {
                open = at;
            }
        }
    }

    private static int openerType(int closerType) {
        return switch (closerType) {
            case IToken.tRPAREN -> IToken.tLPAREN;
            case IToken.tRBRACKET -> IToken.tLBRACKET;
            case IToken.tRBRACE -> IToken.tLBRACE;
            default -> NONE;
        };
    }

    List<IToken> tokens() {
        return tokens;
    }

    boolean exists(int at) {
        return at >= 0 && at < tokens.size();
    }

    int type(int at) {
        return exists(at) ? tokens.get(at).getType() : 0;
    }

    String image(int at) {
        return exists(at) ? tokens.get(at).getImage() : "";
    }

    /** Whether the token is spelled in one of these ways. */
    boolean is(int at, String... spellings) {
        return Arrays.asList(spellings).contains(image(at));
    }

    boolean isIdentifier(int at) {
        return type(at) == IToken.tIDENTIFIER;
    }

    boolean opens(int at) {
        return type(at) == IToken.tLPAREN || type(at) == IToken.tLBRACKET || type(at) == IToken.tLBRACE;
    }

    boolean closes(int at) {
        return openerType(type(at)) != NONE;
    }

    /** The other bracket of the pair, or {@link #NONE}. */
    int partner(int at) {
        return exists(at) ? partner[at] : NONE;
    }

    /** The {@code )} of the parentheses that open here, or {@link #NONE}. */
    int parenthesesEnd(int at) {
        return is(at, "(") ? partner(at) : NONE;
    }

    /** The innermost bracket that is open at the token, or {@link #NONE}. */
    int enclosing(int at) {
        return exists(at) ? enclosing[at] : NONE;
    }

    /** The index after this token, or after the whole pair of brackets that it opens. */
    int after(int at) {
        return opens(at) && partner(at) != NONE ? partner(at) + 1 : at + 1;
    }

    /** The first of these tokens outside any brackets and before the statement ends, or {@link #NONE}. */
    int find(int from, String... spellings) {
        int at = from;
        for (int steps = 0; steps < REACH && exists(at); steps++, at = after(at)) {
            if (is(at, spellings)) {
                return at;
            }
            if (closes(at) || is(at, ";")) {
                break;
            }
        }
        return NONE;
    }

    /** The {@code >} that pairs with the {@code <} here, or {@link #NONE}. */
    int angleEnd(int open) {
        int depth = 0;
        int at = open;
        for (int steps = 0; steps < REACH && exists(at) && !closes(at) && !is(at, ";"); steps++, at = after(at)) {
            depth += angle(at);
            if (depth <= 0) {
                return at == open ? NONE : at;
            }
        }
        return NONE;
    }

    /** The {@code <} that pairs with the {@code >} here, or {@link #NONE}. */
    int angleStart(int close) {
        int depth = 0;
        int at = close;
        for (int steps = 0; steps < REACH && exists(at) && !opens(at) && !is(at, ";"); steps++) {
            depth += angle(at);
            if (depth >= 0) {
                return at == close ? NONE : at;
            }
            at = (closes(at) && partner(at) != NONE ? partner(at) : at) - 1;
        }
        return NONE;
    }

    /** 1 for a {@code <}, -1 for a {@code >} or either half of a {@code >>}, and 0 for any other token. */
    int angle(int at) {
        return switch (type(at)) {
            case IToken.tLT -> 1;
            case IToken.tGT, IToken.tGT_in_SHIFTR -> -1;
            default -> 0;
        };
    }

    /** Every index at which the word stands. */
    List<Integer> placesOf(String word) {
        if (places == null) {
            places = new HashMap<>();
            for (int at = 0; at < tokens.size(); at++) {
                places.computeIfAbsent(image(at), w -> new ArrayList<>()).add(at);
            }
        }
        return places.getOrDefault(word, List.of());
    }
}
