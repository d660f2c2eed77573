package dev.cgloss.parse.fragment;

import dev.cgloss.parse.Positions;
import dev.cgloss.source.Lines;
import dev.cgloss.source.Span;
import java.util.List;
import org.eclipse.cdt.core.parser.IToken;

/** The shape of a list of tokens, as far as brackets and lines show it. */
final class Outline extends Words {
    /** Bounds the search for the end of template arguments, which a comparison never has. */
    private static final int LONGEST_TEMPLATE_ARGUMENTS = 200;

    private final Brackets brackets;
    private final Span[] spans;
    private final int[] lineNumbers;
    private final int[] indents;

    Outline(List<IToken> tokens, Positions positions, Lines lines) {
        super(tokens);
        this.brackets = new Brackets(this);
        this.spans = new Span[size()];
        this.lineNumbers = new int[size()];
        this.indents = new int[size()];
        for (int at = 0; at < size(); at++) {
            spans[at] = positions.spanOf(token(at)).orElse(at == 0 ? Span.at(0) : spans[at - 1]);
            lineNumbers[at] = lines.lineAt(spans[at].start());
            indents[at] = startsLine(at) ? lines.rangeOf(spans[at]).startColumn() : indents[at - 1];
        }
    }

    Span span(int first, int last) {
        return spans[first].through(spans[last]);
    }

    /** The tokens of one expansion all have the place of the macro's use. */
    boolean beginsExpansion(int at) {
        return has(at + 1) && spans[at].equals(spans[at + 1]);
    }

    boolean startsLine(int at) {
        return at <= 0 || at >= size() || lineNumbers[at] != lineNumbers[at - 1];
    }

    boolean endsLine(int at) {
        return startsLine(at + 1);
    }

    /** Of the token's line. */
    int indent(int at) {
        return indents[at];
    }

    int partner(int at) {
        return brackets.partner(at);
    }

    int opener(int at) {
        return brackets.opener(at);
    }

    Enclosure openedBy(int opener) {
        return brackets.openedBy(opener);
    }

    Enclosure around(int at) {
        return openedBy(opener(at));
    }

    /** The token after this one, or after its whole group if it opens one. */
    int next(int at) {
        return Math.max(at, partner(at)) + 1;
    }

    boolean opensBody(int at) {
        return is(at, "{") && openedBy(at).standsAlone();
    }

    boolean closesControlHead(int at) {
        return is(at, ")") && isControlWord(partner(at) - 1);
    }

    /** Whether this {@code while} is the tail of a {@code do} loop. */
    boolean endsDoLoop(int word) {
        return is(word, "while")
                && is(word - 1, ";", "}")
                && is(is(word - 1, "}") ? partner(word - 1) - 1 : statementStart(word - 1), "do");
    }

    boolean startsStatement(int at) {
        int before = at - 1;
        return switch (image(before)) {
            case "" -> true;
            case ";" -> around(before) != Enclosure.PARENTHESES;
            case "{" -> !openedBy(before).isCommaSeparated();
            case "}" -> openedBy(partner(before)).standsAlone() || partner(before) == Brackets.NONE;
            case ":" -> isAccessWord(before - 1) && !is(before - 2, ":", ",");
            default -> false;
        };
    }

    /** The first token of the statement or declaration around a token. */
    int statementStart(int at) {
        int start = partner(at) == Brackets.NONE ? at : Math.min(at, partner(at));
        while (!startsStatement(start)) {
            int partner = partner(start - 1);
            start = partner == Brackets.NONE ? start - 1 : Math.min(start - 1, partner);
        }
        return start;
    }

    /** The {@code ;} that ends a statement, the brace that opens its body, or whatever cuts it short. */
    int headEnd(int start) {
        int at = start;
        while (has(at) && !is(at, ";", "}") && !opensBody(at)) {
            at = next(at);
        }
        return at;
    }

    /** The token after a name such as {@code std::vector<int>::iterator}. */
    int afterName(int start) {
        int at = is(start, "::") ? start + 1 : start;
        while (isName(at)) {
            at = afterTemplateArguments(at + 1);
            if (!is(at, "::")) {
                break;
            }
            at++;
        }
        return at;
    }

    /** Stays where it is if no template arguments start there. */
    int afterTemplateArguments(int start) {
        if (!is(start, "<")) {
            return start;
        }
        int depth = 0;
        for (int at = start;
                has(at) && at < start + LONGEST_TEMPLATE_ARGUMENTS && !is(at, ";", "}", ")");
                at = next(at)) {
            depth += is(at, "<") ? 1 : is(at, ">") ? -1 : 0;
            if (depth == 0) {
                return at + 1;
            }
        }
        return start;
    }

    /** Whether a type followed by a declarator starts here, as opposed to an expression. */
    boolean startsDeclaration(int start) {
        if (!isName(start) && !is(start, "::")) {
            return isDeclarationWord(start)
                    || image(start).startsWith("_")
                    || is(start, "decltype", "typeof", "alignas", "operator", "export", "asm")
                    || (is(start, "[") && is(start + 1, "["));
        }
        int afterType = afterName(start);
        if (is(afterType, "(")) {
            return is(afterType + 1, "*", "&") && is(next(afterType), "(", "[");
        }
        int at = afterType;
        while (is(at, "*", "&", "&&")) {
            at++;
        }
        if (at > afterType && is(at, "(")) {
            return is(at + 1, "*", "&");
        }
        return isDeclarationWord(at)
                || is(at, "operator", "restrict")
                || (isName(at)
                        && (at == afterType
                                || is(afterName(at), ";", "=", ",", "[", "(", ")", "{", ":", "operator", "")));
    }
}
