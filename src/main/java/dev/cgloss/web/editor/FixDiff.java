package dev.cgloss.web.editor;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.cgloss.explain.Fix;
import dev.cgloss.source.Lines;
import dev.cgloss.source.Span;
import java.util.ArrayList;
import java.util.List;

/** The lines that a fix takes out and puts in. It looks only at the lines that the edits touch. */
record FixDiff(String code, Lines lines) {
    private static final int CONTEXT = 60;

    /** A line in three parts, so that the part that changes can stand out. */
    record Row(boolean added, String before, String changed, String after) {}

    List<Row> of(Fix fix) {
        List<Row> rows = new ArrayList<>();
        List<Fix.Edit> edits = fix.edits();
        int first = 0;
        for (int last = 0; last < edits.size(); last++) {
            if (last + 1 == edits.size()
                    || edits.get(last + 1).range().startLine()
                            > edits.get(last).range().endLine()) {
                addHunk(edits.subList(first, last + 1), rows);
                first = last + 1;
            }
        }
        return rows;
    }

    private void addHunk(List<Fix.Edit> edits, List<Row> rows) {
        Span hunk = lines.spanOfLine(edits.get(0).range().startLine())
                .through(lines.spanOfLine(edits.get(edits.size() - 1).range().endLine()));
        StringBuilder edited = new StringBuilder(hunk.in(code));
        for (int i = edits.size() - 1; i >= 0; i--) {
            Span span = lines.spanOf(edits.get(i).range());
            edited.replace(
                    span.start() - hunk.start(),
                    span.end() - hunk.start(),
                    edits.get(i).text());
        }
        for (AbstractDelta<String> delta :
                DiffUtils.diff(split(hunk.in(code)), split(edited.toString())).getDeltas()) {
            List<String> removed = delta.getSource().getLines();
            List<String> added = delta.getTarget().getLines();
            addRows(false, removed, added, rows);
            addRows(true, added, removed, rows);
        }
    }

    private static void addRows(boolean added, List<String> side, List<String> otherSide, List<Row> rows) {
        for (int i = 0; i < side.size(); i++) {
            rows.add(row(added, side.get(i), side.size() == otherSide.size() ? otherSide.get(i) : ""));
        }
    }

    private static Row row(boolean added, String line, String other) {
        int shortest = Math.min(line.length(), other.length());
        int start = 0;
        while (start < shortest && line.charAt(start) == other.charAt(start)) {
            start++;
        }
        int tail = 0;
        while (tail < shortest - start
                && line.charAt(line.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
            tail++;
        }
        int from = wholeCharacter(line, start);
        int to = wholeCharacter(line, line.length() - tail);
        int shownFrom = wholeCharacter(line, Math.max(0, from - CONTEXT));
        int shownTo = wholeCharacter(line, Math.min(line.length(), to + CONTEXT));
        return new Row(
                added,
                (shownFrom > 0 ? "…" : "") + line.substring(shownFrom, from),
                line.substring(from, to),
                line.substring(to, shownTo) + (shownTo < line.length() ? "…" : ""));
    }

    /** Steps back from the middle of a surrogate pair. */
    private static int wholeCharacter(String line, int index) {
        return index > 0 && index < line.length() && Character.isLowSurrogate(line.charAt(index)) ? index - 1 : index;
    }

    private static List<String> split(String text) {
        return List.of(text.split("\n", -1));
    }
}
