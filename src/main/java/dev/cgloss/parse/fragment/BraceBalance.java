package dev.cgloss.parse.fragment;

import dev.cgloss.parse.ReadingNotes;
import java.util.ArrayDeque;
import java.util.Deque;

/** Closes the braces that a paste leaves open, and sets aside those that close something it does not show. */
final class BraceBalance extends Repair {
    private int missing;

    /** An open brace, with the indentation of the statement that it belongs to. */
    private record Open(int brace, int indent) {}

    BraceBalance(Outline code, TokenEdits edits, ReadingNotes notes) {
        super(code, edits, notes);
    }

    void run() {
        for (int at = 0; at < code.size(); at++) {
            if (code.partner(at) == Brackets.NONE) {
                missing += code.is(at, "{") ? 1 : 0;
                if (code.is(at, "}")) {
                    dropStray(at);
                }
            }
        }
        if (code.is(0, "else")) {
            edits.insertBefore(0, "if ( " + MadeUp.CONDITION + " ) " + MadeUp.VALUE + " ;");
            notes.gap(code.span(0, 0));
            assume(0, 0, "The if of this else comes before the paste.");
        }
        if (missing > 0) {
            closeOpenBraces();
        }
    }

    private void dropStray(int brace) {
        if (code.is(brace + 1, "else")) {
            fillGap(brace, brace, "if ( " + MadeUp.CONDITION + " ) " + MadeUp.VALUE + " ;");
        } else if (code.is(brace + 1, "catch")) {
            fillGap(brace, brace, "try { " + MadeUp.VALUE + " ; }");
        } else if (code.is(brace + 1, "while") && code.is(code.next(brace + 2), ";")) {
            fillGap(brace, brace, "do " + MadeUp.VALUE + " ;");
        } else {
            int last = brace;
            while (code.is(last + 1, ")") && code.partner(last + 1) == Brackets.NONE) {
                last++;
            }
            edits.remove(brace, code.is(last + 1, ";") ? last + 1 : last);
        }
        assume(brace, brace, "This } closes something that begins before the paste.");
    }

    /** Where the indentation shows that a block has ended, it is closed there; what is left, at the end. */
    private void closeOpenBraces() {
        Deque<Open> open = new ArrayDeque<>();
        for (int at = 0; at < code.size(); at++) {
            while (missing > 0 && !open.isEmpty() && hasEnded(open.peek(), at)) {
                close(open.pop().brace(), at - 1);
            }
            if (code.is(at, "{")) {
                open.push(
                        new Open(at, code.indent(code.openedBy(at) == Enclosure.LIST ? at : code.statementStart(at))));
            } else if (code.is(at, "}")) {
                open.poll();
            }
        }
        open.forEach(brace -> close(brace.brace(), code.size() - 1));
    }

    private boolean hasEnded(Open open, int at) {
        boolean isIndented = at > open.brace() + 1 && code.indent(open.brace() + 1) > open.indent();
        boolean isLabel = code.is(at, "case") || code.is(at + 1, ":") || code.isAccessWord(at);
        return isIndented
                && code.startsLine(at)
                && code.is(at - 1, ";", "}")
                && !isLabel
                && code.indent(at) + (code.is(at, "}") ? 1 : 0) <= open.indent();
    }

    private void close(int brace, int last) {
        Enclosure enclosure = code.openedBy(brace);
        String end = enclosure.standsAlone() || code.around(brace).isCommaSeparated() ? "}" : "} ;";
        edits.insertAfter(last, end + tailOf(brace, last));
        notes.gap(code.span(brace, brace));
        assume(brace, brace, "This { is never closed, so the missing } was supplied.");
        missing--;
    }

    /** A {@code do} or {@code try} block needs more than its brace, unless that is what comes next. */
    private String tailOf(int brace, int last) {
        if (code.is(brace - 1, "do") && !code.is(last + 1, "while")) {
            return " while ( " + MadeUp.CONDITION + " ) ;";
        }
        return code.is(brace - 1, "try") && !code.is(last + 1, "catch")
                ? " catch ( ... ) { " + MadeUp.VALUE + " ; }"
                : "";
    }
}
