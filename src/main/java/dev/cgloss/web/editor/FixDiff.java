package dev.cgloss.web.editor;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.cgloss.explain.Fix;
import dev.cgloss.source.Lines;
import dev.cgloss.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The lines that a fix takes out and puts in. It looks only at the lines that the edits touch. */
record FixDiff(String code, Lines lines) {
    private static final int CONTEXT = 60;
    private static final Pattern WORD_OR_SIGN = Pattern.compile("(?sU)\\w+|.");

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
            boolean paired = side.size() == otherSide.size();
            rows.add(paired ? row(added, side.get(i), otherSide.get(i)) : new Row(added, side.get(i), "", ""));
        }
    }

    private static Row row(boolean added, String line, String other) {
        List<String> words = words(line);
        List<String> others = words(other);
        int shortest = Math.min(words.size(), others.size());
        int from = 0;
        int same = 0;
        for (; same < shortest && words.get(same).equals(others.get(same)); same++) {
            from += words.get(same).length();
        }
        int to = line.length();
        for (int back = 1;
                back <= shortest - same && words.get(words.size() - back).equals(others.get(others.size() - back));
                back++) {
            to -= words.get(words.size() - back).length();
        }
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

    private static List<String> words(String line) {
        return WORD_OR_SIGN.matcher(line).results().map(MatchResult::group).toList();
    }

    private static List<String> split(String text) {
        return List.of(text.split("\n", -1));
    }
}
