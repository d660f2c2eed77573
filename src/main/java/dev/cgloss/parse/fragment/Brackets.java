package dev.cgloss.parse.fragment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Pairs the brackets of tokens that may not be well formed, and tells from what precedes a brace what it opens. */
final class Brackets {
    static final int NONE = -1;

    private final Words words;
    private final int[] partners;
    private final int[] openers;
    private final Enclosure[] enclosures;

    /** What has been seen of the declaration or statement that a brace would belong to. */
    private static final class Head {
        @Nullable
        Enclosure announced;

        boolean assigned;
        boolean hasParameters;
        boolean initializesMembers;
        boolean hasTrailingType;
        boolean isLambda;
        int templateDepth;
    }

    Brackets(Words words) {
        this.words = words;
        this.partners = new int[words.size()];
        this.openers = new int[words.size()];
        this.enclosures = new Enclosure[words.size()];
        Arrays.fill(partners, NONE);
        pair();
        classify();
    }

    int partner(int at) {
        return words.has(at) ? partners[at] : NONE;
    }

    /** The innermost bracket around a token; for a bracket, the one around its pair. */
    int opener(int at) {
        return words.has(at) ? openers[at] : NONE;
    }

    Enclosure openedBy(int opener) {
        return opener == NONE ? Enclosure.FILE : enclosures[opener];
    }

    private void pair() {
        int open = NONE;
        for (int at = 0; at < words.size(); at++) {
            // A parenthesis that is still open here was never closed.
            while (words.is(open, "(", "[")
                    && (words.is(at, "}") || (words.is(at, ";") && !words.isControlWord(open - 1)))) {
                open = openers[open];
            }
            if (closes(at, open)) {
                partners[at] = open;
                partners[open] = at;
                open = openers[open];
            }
            openers[at] = open;
            if (words.is(at, "(", "[", "{")) {
                open = at;
            }
        }
    }

    private boolean closes(int at, int open) {
        return switch (words.image(open)) {
            case "(" -> words.is(at, ")");
            case "[" -> words.is(at, "]");
            case "{" -> words.is(at, "}");
            default -> false;
        };
    }

    private void classify() {
        BitSet holdsSemicolon = new BitSet();
        IntStream.range(0, words.size())
                .filter(at -> words.is(at, ";") && openers[at] != NONE)
                .forEach(at -> holdsSemicolon.set(openers[at]));
        Map<Integer, Head> heads = new HashMap<>();
        for (int at = 0; at < words.size(); at++) {
            Head head = heads.computeIfAbsent(openers[at], opener -> new Head());
            if (words.is(at, "{")) {
                enclosures[at] = braceAfter(head, at, holdsSemicolon.get(at));
                head.announced = null;
                head.isLambda = false;
            } else if (words.is(at, "(", "[")) {
                enclosures[at] = Enclosure.PARENTHESES;
            }
            if (words.is(at, ";") || (words.is(at, "{") && enclosures[at].standsAlone())) {
                heads.remove(openers[at]);
            } else {
                see(head, at);
            }
        }
    }

    private void see(Head head, int at) {
        if (words.is(at, "<")
                && (head.templateDepth > 0 || words.is(at - 1, "template") || head.announced == Enclosure.CLASS)) {
            head.templateDepth++;
        } else if (head.templateDepth > 0) {
            head.templateDepth -= words.is(at, ">") ? 1 : 0;
        } else if (words.is(at, "enum")) {
            head.announced = Enclosure.ENUM;
        } else if (words.isClassKey(at) && !words.is(at - 1, "enum")) {
            head.announced = Enclosure.CLASS;
        } else if (words.is(at, "namespace")
                || (words.is(at - 1, "extern") && words.isLiteral(at) && words.is(at + 1, "{"))) {
            head.announced = Enclosure.NAMESPACE;
        } else if (words.is(at, "=") && !words.is(at - 1, "operator")) {
            head.assigned = true;
            head.announced = null;
        } else if (words.is(at, "(") && !(head.announced != null && isInClassHead(at))) {
            // One that begins a statement is a cast, as in (void)T{…};
            head.hasParameters |= !words.is(at - 1, ";", "{", "}", "");
            head.announced = null;
        } else if (words.is(at, "[")) {
            head.isLambda |= opensLambda(at);
        } else if (words.is(at, ":")) {
            head.initializesMembers = head.hasParameters;
        } else if (words.is(at, "->", "requires")) {
            head.hasTrailingType |= head.hasParameters && !head.assigned;
        }
    }

    private boolean isInClassHead(int parenthesis) {
        return words.is(parenthesis - 1, "alignas", "decltype", "__attribute__", "__declspec")
                || words.isClassKey(parenthesis - 2);
    }

    private boolean opensLambda(int bracket) {
        return !words.endsOperand(bracket - 1)
                && !words.isDeclarationWord(bracket - 1)
                && !words.is(bracket - 1, "[", "operator", "delete", "new", ">", "*", "&", "&&")
                && !words.is(bracket + 1, "[")
                && !words.is(partners[bracket] + 1, "=", "[", ".");
    }

    private Enclosure braceAfter(Head head, int at, boolean holdsSemicolon) {
        if (head.announced != null) {
            return head.announced;
        }
        boolean isRequirements = words.is(at - 1, "requires")
                || (words.is(at - 1, ")")
                        && words.is(partners[at - 1] - 1, "requires")
                        && !words.is(partners[at - 1] - 2, ")", "const", "noexcept"));
        if (head.isLambda || isRequirements || (holdsSemicolon && words.is(at - 1, "("))) {
            return Enclosure.INNER_BLOCK;
        }
        if (holdsSemicolon) {
            return Enclosure.BLOCK;
        }
        if (openedBy(openers[at]).isCommaSeparated()
                || words.is(at - 1, "=", ",", "return")
                || words.isTypeWord(at - 1)) {
            return head.hasTrailingType ? Enclosure.BLOCK : Enclosure.LIST;
        }
        if (words.is(at - 1, ")")) {
            boolean isCompoundLiteral = head.assigned
                    || words.is(partners[at - 1] - 1, "return", "sizeof", ";", "{", "}", "")
                    || (words.is(partners[at - 1] - 1, "&", "*") && words.is(partners[at - 1] - 2, ";", ""));
            return isCompoundLiteral && !words.isControlWord(partners[at - 1] - 1) ? Enclosure.LIST : Enclosure.BLOCK;
        }
        boolean followsName = words.isName(at - 1) || words.is(at - 1, ">", "]");
        boolean endsFunctionHead = head.hasParameters && !head.assigned && !head.initializesMembers;
        return followsName && !endsFunctionHead ? Enclosure.LIST : Enclosure.BLOCK;
    }
}
