package dev.cgloss.parse.fragment;

import dev.cgloss.parse.ReadingNotes;

/** One pass over the tokens: what it looks at, and where its changes and remarks go. */
abstract class Repair {
    final Outline code;
    final TokenEdits edits;
    final ReadingNotes notes;

    Repair(Outline code, TokenEdits edits, ReadingNotes notes) {
        this.code = code;
        this.edits = edits;
        this.notes = notes;
    }

    /** Puts made-up words in place of code whose meaning is unknown. */
    final void fillGap(int first, int last, String words) {
        edits.replace(first, last, words);
        notes.gap(code.span(first, last));
    }

    final void assume(int first, int last, String assumption) {
        notes.assume(code.span(first, last), assumption);
    }
}
