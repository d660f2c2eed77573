package dev.cgloss.parse;

import dev.cgloss.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What the stages of one reading have to tell the reader. */
public final class ReadingNotes {
    private final List<Remark> unread = new ArrayList<>();
    private final List<Remark> assumptions = new ArrayList<>();

    public void unread(Span span, String reason) {
        unread.add(new Remark(span, reason));
    }

    public void assume(Span span, String assumption) {
        assumptions.add(new Remark(span, assumption));
    }

    public List<Remark> unread() {
        return Collections.unmodifiableList(unread);
    }

    public List<Remark> assumptions() {
        return Collections.unmodifiableList(assumptions);
    }
}
