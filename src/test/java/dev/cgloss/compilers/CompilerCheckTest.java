package dev.cgloss.compilers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.cgloss.Pages;
import dev.cgloss.topics.catalog.CompilerRecord.Question;
import dev.cgloss.topics.catalog.TopicPage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Holds every page to the recorded answers of gcc and clang, and the record to the compilers themselves. */
class CompilerCheckTest {
    private static final int SAMPLE = 100;
    private static final Map<String, PageCheck> CHECKS = new HashMap<>();

    private static PageCheck checkOf(TopicPage page) {
        return CHECKS.computeIfAbsent(page.id(), id -> new PageCheck(page));
    }

    @TestFactory
    Stream<DynamicTest> theCompilersAgreeWithEveryPage() {
        return Pages.selected()
                .map(page -> dynamicTest(page.id(), () -> {
                    assertThat(checkOf(page).faults(page.answers())).isEmpty();
                    assertThat(checkOf(page).mended().stream()
                                    .map(MendedExample::fix)
                                    .distinct())
                            .as("the fixes that the examples show")
                            .containsExactlyInAnyOrderElementsOf(page.remedies().keySet());
                }));
    }

    /** The sample changes whenever the record does; {@code -Dcgloss.recompile=all} asks everything again. */
    @Test
    void theRecordIsWhatTheCompilersSay() {
        Map<Question, String> recorded = new LinkedHashMap<>();
        Pages.selected()
                .forEach(page -> checkOf(page)
                        .questions()
                        .forEach(question -> recorded.put(
                                question, page.answers().replyTo(question).orElse("unrecorded"))));
        List<Question> questions = new ArrayList<>(recorded.keySet());
        Collections.shuffle(
                questions,
                new Random(questions.stream().map(Question::key).toList().hashCode()));
        int count = "all".equals(System.getProperty("cgloss.recompile"))
                ? questions.size()
                : Math.min(SAMPLE, questions.size());

        List<Question> misrecorded = questions.subList(0, count).parallelStream()
                .filter(question -> !Oracle.reply(question).equals(recorded.get(question)))
                .toList();

        assertThat(count).isPositive();
        assertThat(misrecorded).isEmpty();
    }
}
