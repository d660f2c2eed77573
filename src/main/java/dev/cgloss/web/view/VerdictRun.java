package dev.cgloss.web.view;

import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Neighbouring standards of one language that agree, so that their verdict is written once.
 *
 * @param verdict null where the page gives none, as a rule because the situation cannot be written
 * @param doubted whether a compiler fails to confirm it
 */
public record VerdictRun(@Nullable Verdict verdict, boolean doubted, List<Standard> standards) {

    /** The runs that cover every standard of both languages. */
    public static List<VerdictRun> of(Map<Standard, Verdict> verdicts, Predicate<Standard> isDoubted) {
        List<VerdictRun> runs = new ArrayList<>();
        for (Standard standard : Standard.values()) {
            Verdict verdict = verdicts.get(standard);
            boolean doubted = verdict != null && isDoubted.test(standard);
            if (runs.isEmpty() || !runs.get(runs.size() - 1).continuesWith(standard, verdict, doubted)) {
                runs.add(new VerdictRun(verdict, doubted, new ArrayList<>()));
            }
            runs.get(runs.size() - 1).standards.add(standard);
        }
        return runs;
    }

    /** Such as "C89, C++11 to C++17". */
    public static String name(List<Standard> standards) {
        List<String> parts = new ArrayList<>();
        int first = 0;
        for (int last = 0; last < standards.size(); last++) {
            if (last + 1 == standards.size() || !follows(standards.get(last + 1), standards.get(last))) {
                String from = standards.get(first).label();
                parts.add(
                        first == last
                                ? from
                                : from + " to " + standards.get(last).label());
                first = last + 1;
            }
        }
        return String.join(", ", parts);
    }

    public String label() {
        return name(standards);
    }

    /** The name of its colour and icon. */
    public String style() {
        return verdict == null ? "none" : verdict.toString();
    }

    public String word() {
        return verdict == null ? "no verdict" : verdict.toString();
    }

    private boolean continuesWith(Standard next, @Nullable Verdict nextVerdict, boolean nextDoubted) {
        return standards.get(0).language() == next.language() && verdict == nextVerdict && doubted == nextDoubted;
    }

    private static boolean follows(Standard later, Standard earlier) {
        List<Standard> editions = Standard.of(earlier.language());
        return editions.indexOf(later) == editions.indexOf(earlier) + 1;
    }
}
