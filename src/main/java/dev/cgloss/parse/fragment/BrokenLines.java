package dev.cgloss.parse.fragment;

import dev.cgloss.parse.ReadingNotes;
import dev.cgloss.source.Language;
import java.util.Optional;

/** Gives up on a statement that cannot be mended, and keeps its loss from spreading to the code around it. */
final class BrokenLines extends Repair {
    private final String language;

    BrokenLines(Outline code, TokenEdits edits, ReadingNotes notes, Language language) {
        super(code, edits, notes);
        this.language = language.label();
    }

    /** CDT would skip far past a parenthesis without a partner, so those lines go before it sees them. */
    void dropUnpaired() {
        int done = -1;
        for (int at = 0; at < code.size(); at++) {
            if (at > done && code.is(at, "(", ")", "[", "]") && code.partner(at) == Brackets.NONE) {
                int first = at;
                while (first > done + 1 && !code.startsStatement(first) && !beginsOwnLine(first)) {
                    first--;
                }
                done = drop(first, Math.max(at, lastOf(first, at)), unpaired(code.image(at)));
            }
        }
    }

    private boolean beginsOwnLine(int at) {
        return code.startsLine(at)
                && code.indent(at) <= code.indent(at - 1)
                && !code.is(at - 1, ",")
                && !code.is(at, ")", "]");
    }

    private static String unpaired(String bracket) {
        return switch (bracket) {
            case "(" -> "A ) is missing: a ( here is never closed.";
            case "[" -> "A ] is missing: a [ here is never closed.";
            case ")" -> "A ) here has no ( to match it.";
            default -> "A ] here has no [ to match it.";
        };
    }

    /** Drops the broken statement that starts here, and returns the last token that went. */
    int drop(int start) {
        int last = lastOf(start, start);
        String otherwise = code.is(start, "else")
                ? "This else has no if before it, or what follows it is not " + language + "."
                : "This is not " + language + " that cgloss can read.";
        return drop(start, last, plainCause(start, last).orElse(otherwise));
    }

    boolean hasPlainCause(int start) {
        return plainCause(start, lastOf(start, start)).isPresent();
    }

    /** A statement runs to its {@code ;} or its body, but over no line that is indented like a new statement. */
    private int lastOf(int first, int from) {
        int at = from;
        while (!(code.is(at, ";") && !isInLoopHead(first, at))) {
            int next = code.next(at);
            boolean isNewLine = code.has(next) && code.startsLine(next) && code.indent(next) <= code.indent(first);
            if (code.is(next, "}", "") || keepsBody(next) || isNewLine) {
                return next - 1;
            }
            at = next;
        }
        return at;
    }

    private boolean isInLoopHead(int first, int semicolon) {
        return code.is(first, "for") && code.opener(semicolon) == first + 1 && !code.endsLine(semicolon);
    }

    private boolean keepsBody(int at) {
        return code.opensBody(at) || (code.is(at, "{") && code.openedBy(at) == Enclosure.CLASS);
    }

    private int drop(int first, int last, String reason) {
        int equals = initializerOf(first, last);
        boolean hasBody = !code.is(last, ";") && keepsBody(last + 1);
        if (hasBody) {
            fillGap(first, last, head(first, last + 1));
        } else if (equals != Brackets.NONE) {
            fillGap(equals, last, "= " + MadeUp.VALUE + " ;");
        } else {
            fillGap(first, last, MadeUp.filler(outside(first), code.token(first)));
        }
        notes.unread(code.span(first, last), reason);
        return last;
    }

    private Enclosure outside(int at) {
        int opener = code.opener(at);
        while (code.openedBy(opener).isCommaSeparated()) {
            opener = code.opener(opener);
        }
        return code.openedBy(opener);
    }

    /** A declaration whose initializer is broken still declares its name. */
    private int initializerOf(int first, int last) {
        if (code.startsDeclaration(first)) {
            for (int at = first; at <= last && !code.is(at, "("); at++) {
                if (code.is(at, "=")) {
                    return code.isMadeUp(at + 1) || code.is(at - 1, "operator") ? Brackets.NONE : at;
                }
            }
        }
        return Brackets.NONE;
    }

    private String head(int first, int brace) {
        String name = MadeUp.nameAt(code.token(first));
        Enclosure outside = outside(first);
        boolean isStatement = outside == Enclosure.FILE ? code.isStatementWord(first) : outside.holdsStatements();
        return switch (code.openedBy(brace)) {
            case CLASS -> "struct " + name;
            case NAMESPACE -> "namespace " + name;
            default -> isStatement ? "if ( " + MadeUp.CONDITION + " )" : MadeUp.functionHead(code.token(first));
        };
    }

    private Optional<String> plainCause(int first, int last) {
        for (int at = first; at <= last; at++) {
            if (code.is(at, "=", "+", "-", "/", "%", "==", "!=", "<", "<<", "||", "+=", "-=", ".", "->", ",")
                    && !code.is(at - 1, "operator")
                    && code.is(at + 1, ";", ")", ",", "")) {
                return Optional.of("Something is missing after the " + code.image(at) + " here.");
            }
            if (at < last
                    && code.isLiteral(at)
                    && (code.isName(at + 1)
                            || (code.isLiteral(at + 1) && !code.image(at).endsWith("\"")))) {
                return Optional.of("An operator, a comma or a ; is missing between two values here.");
            }
        }
        return Optional.empty();
    }
}
