package dev.cgloss.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.cgloss.Explainers;
import dev.cgloss.parse.Pastes;
import dev.cgloss.source.Lines;
import dev.cgloss.source.Range;
import dev.cgloss.source.Snippet;
import dev.cgloss.topics.catalog.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Whole pastes with the whole catalog. src/test/resources/cases/README.md explains the marks. */
class MarkedCasesTest {
    private static final Pattern MARK = Pattern.compile("[ \\t]*// (expect|never): ([a-z0-9-]+(?:, *[a-z0-9-]+)*)");
    private static final int LONGEST_RANGE = 12;

    private final Explainer explainer = Explainers.strict();

    private record Mark(boolean expected, int line, String topic) {
        boolean holdsFor(List<Finding> findings) {
            Stream<Range> ranges = findings.stream()
                    .filter(finding -> finding.topic().equals(topic))
                    .map(Finding::range);
            return expected
                    ? ranges.anyMatch(range -> range.startLine() <= line
                            && line <= range.endLine()
                            && range.endLine() < range.startLine() + LONGEST_RANGE)
                    : ranges.noneMatch(range -> range.startLine() == line);
        }
    }

    @TestFactory
    Stream<DynamicTest> everyMarkHolds() throws IOException {
        return Pastes.cases().entrySet().stream()
                .map(entry -> dynamicTest(entry.getKey(), () -> {
                    List<Finding> findings = findingsIn(entry.getValue());

                    assertThat(marksIn(entry.getValue()))
                            .isNotEmpty()
                            .filteredOn(mark -> !mark.holdsFor(findings))
                            .isEmpty();
                    if (entry.getValue().contains("// compiles: yes")) {
                        assertThat(findings)
                                .noneMatch(finding -> finding.kind() == Kind.ERROR || finding.kind() == Kind.EXTENSION);
                    }
                }));
    }

    @Test
    void anExpectedTopicIsAmongTheFirstThreeForNineInTen() throws IOException {
        List<Boolean> leads = new ArrayList<>();
        for (String marked : Pastes.cases().values()) {
            Set<String> expected = marksIn(marked).stream()
                    .filter(Mark::expected)
                    .map(Mark::topic)
                    .collect(Collectors.toSet());
            if (!expected.isEmpty()) {
                leads.add(findingsIn(marked).stream()
                        .map(Finding::topic)
                        .distinct()
                        .limit(3)
                        .anyMatch(expected::contains));
            }
        }

        assertThat(Collections.frequency(leads, true) / (double) leads.size()).isGreaterThanOrEqualTo(0.9);
    }

    private List<Finding> findingsIn(String marked) {
        return explainer
                .explain(Snippet.of(MARK.matcher(marked).replaceAll(""), Pastes.standardOf(marked)))
                .findings();
    }

    private static List<Mark> marksIn(String marked) {
        Lines lines = new Lines(marked);
        List<Mark> marks = new ArrayList<>();
        for (MatchResult mark : MARK.matcher(marked).results().toList()) {
            for (String topic : mark.group(2).split(",", -1)) {
                marks.add(new Mark(mark.group(1).equals("expect"), lines.lineAt(mark.start()), topic.strip()));
            }
        }
        return marks;
    }
}
