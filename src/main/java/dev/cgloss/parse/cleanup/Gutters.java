package dev.cgloss.parse.cleanup;

import dev.cgloss.parse.ReadingNotes;
import dev.cgloss.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets aside line numbers, and remembers which line had which. */
final class Gutters {
    private static final Pattern NUMBER =
            Pattern.compile("\\s*+(?:=>|->|>)?\\s*+(\\d{1,6}+)(?:\\s*+[|│:]|[.)](?=\\s|$)|(?!\\s*+[,.]))");
    private static final Pattern ONLY_NUMBER = Pattern.compile("\\d+\\.?");

    private record Numbered(int line, int number, int width) {}

    private Gutters() {}

    /** Returns the line of the paste for each number. */
    static Map<Integer, Integer> setAside(Draft draft, ReadingNotes notes) {
        Map<Integer, Integer> linesByNumber = new HashMap<>();
        for (List<Numbered> run : runsIn(draft)) {
            if (isGutter(run, draft)) {
                Numbered first = run.get(0);
                int start = draft.span(first.line()).start();
                notes.assume(new Span(start, start + first.width()), "The line numbers are not part of the code.");
                // Some sites copy all the numbers first, and then the code.
                boolean isColumn = run.stream().allMatch(numbered -> draft.matches(numbered.line(), ONLY_NUMBER));
                for (Numbered numbered : run) {
                    draft.blank(numbered.line(), 0, numbered.width());
                    if (!isColumn) {
                        linesByNumber.putIfAbsent(numbered.number(), numbered.line());
                    }
                }
            }
        }
        return linesByNumber;
    }

    /** Lines near each other that start with consecutive numbers. */
    private static List<List<Numbered>> runsIn(Draft draft) {
        List<List<Numbered>> runs = new ArrayList<>();
        Numbered previous = new Numbered(0, -2, 0);
        for (int line = 1; line <= draft.lineCount(); line++) {
            Matcher number = NUMBER.matcher(draft.line(line));
            if (number.lookingAt()) {
                Numbered numbered = new Numbered(line, Integer.parseInt(number.group(1)), number.end());
                int step = numbered.number() - previous.number();
                int distance = line - previous.line();
                if (runs.isEmpty() || distance > 3 || (step != 1 && step != distance)) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(numbered);
                previous = numbered;
            }
        }
        return runs;
    }

    private static boolean isGutter(List<Numbered> run, Draft draft) {
        long items = run.stream()
                .filter(numbered -> draft.code(numbered.line()).strip().endsWith(","))
                .count();
        return run.size() > 1 && items < run.size() - 1;
    }
}
