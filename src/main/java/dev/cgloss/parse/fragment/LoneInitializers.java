package dev.cgloss.parse.fragment;

import dev.cgloss.parse.ReadingNotes;
import java.util.stream.IntStream;

/** Gives {@code {1, 2, 3}} or {@code .id = 3, .name = "a"} an object of unknown type to initialize. */
final class LoneInitializers extends Repair {
    LoneInitializers(Outline code, TokenEdits edits, ReadingNotes notes) {
        super(code, edits, notes);
    }

    void run() {
        int last = code.is(code.size() - 1, ";") ? code.size() - 2 : code.size() - 1;
        boolean isBraced = code.is(0, "{") && code.partner(0) == last;
        boolean isBare = (code.is(0, ".") && code.is(2, "=")) || (code.is(0, "{") && code.is(code.next(0), ","));
        boolean isList = isBare
                || (isBraced && IntStream.range(0, last).anyMatch(at -> code.is(at, ",", ".") && code.opener(at) == 0));
        if (!isList || IntStream.range(0, last).anyMatch(at -> code.is(at, ";"))) {
            return;
        }
        edits.insertBefore(0, MadeUp.TYPE + " " + MadeUp.nameAt(code.token(0)));
        int offset = code.token(0).getOffset();
        // Unless the = ends later than the name, CDT's C parser takes the type for the declared name.
        edits.insertBefore(0, MadeUp.tokens(isBare ? "= {" : "=", offset, offset + 1));
        edits.insertAfter(last, isBare ? "} ;" : ";");
        if (isBare) {
            notes.gap(code.span(0, 0));
        }
        assume(0, last, "This is read as the initializer of an object that is not shown.");
    }
}
