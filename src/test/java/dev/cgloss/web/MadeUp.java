package dev.cgloss.web;

import dev.cgloss.explain.Explainer;
import dev.cgloss.explain.Explanation;
import dev.cgloss.explain.Finding;
import dev.cgloss.explain.Fix;
import dev.cgloss.lenses.Lenses;
import dev.cgloss.source.Range;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Catalog;
import dev.cgloss.topics.catalog.Compiler;
import dev.cgloss.topics.catalog.CompilerRecord;
import dev.cgloss.topics.catalog.Kind;
import dev.cgloss.topics.catalog.PageReader;
import dev.cgloss.topics.catalog.TopicPage;
import dev.cgloss.web.reference.Reference;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.core.io.ClassPathResource;

/**
 * Pages and an explanation that use every part of a card, so that the tests of the page do not depend on what the
 * catalog says today. Any code that does not begin with {@link #CODE} goes to the real explainer.
 */
public class MadeUp {
    public static final String CODE = "int lenient = 1;\nint second;\n@@@\n";
    public static final String FIXED = "const int lenient = 1;\nint second;\n@@@\n";
    public static final String FIXED_FOR_CPP17 = "int lenient = 1;\ninline int second;\n@@@\n";
    public static final int TOPICS = 7;
    public static final int REPEATS = 40;

    @Bean
    @Primary
    Reference referenceWithMadeUpPages() throws IOException {
        String markdown = new ClassPathResource("web/made-up.md").getContentAsString(StandardCharsets.UTF_8);
        CompilerRecord answers =
                new CompilerRecord(Map.of(key(Compiler.GCC), "warns 2", key(Compiler.CLANG), "refuses 2"));
        List<TopicPage> pages = new ArrayList<>(Catalog.bundled().pages());
        IntStream.rangeClosed(1, TOPICS)
                .forEach(n -> pages.add(PageReader.read("tests", "made-up-" + n, markdown, answers)));
        return new Reference(new Catalog(pages));
    }

    @Bean
    static BeanPostProcessor madeUpExplanations() {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                if (!name.equals("explainer")) {
                    return bean;
                }
                return (Explainer) snippet ->
                        snippet.code().startsWith(CODE) ? explain(snippet) : ((Explainer) bean).explain(snippet);
            }
        };
    }

    private static String key(Compiler compiler) {
        return new CompilerRecord.Question(
                        "int first;\nint lenient;\n", Standard.CPP14, compiler, CompilerRecord.Action.COMPILE)
                .key();
    }

    private static Explanation explain(Snippet snippet) {
        Standard standard = Objects.requireNonNullElse(snippet.standard().standard(), Standard.CPP14);
        Range second = new Range(2, 5, 2, 11);
        Range junk = new Range(3, 1, 3, 4);
        List<Finding> findings = new ArrayList<>();
        findings.add(new Finding(
                "made-up-1",
                "lenient",
                Kind.EXTENSION,
                new Range(1, 5, 1, 12),
                "`lenient` is <i>odd</i>.",
                insertion("Make it `const`", 1, "const ", null),
                List.of(insertion("Make it `inline`", 2, "inline ", Standard.CPP17)),
                new Finding.Reading(Standard.C17, Kind.NOTE, "`lenient` is plain.")));
        IntStream.rangeClosed(2, TOPICS).forEach(n -> findings.add(note("made-up-" + n, second, "Once.")));
        IntStream.range(1, REPEATS).forEach(n -> findings.add(note("made-up-2", second, "Again " + n + ".")));
        return new Explanation(
                standard.language(),
                standard,
                findings,
                List.of(new Explanation.Unread(junk, "<u>Stray</u> signs")),
                List.of("QString"),
                List.of(new Explanation.Assumption(second, "A <u>guess</u>")),
                List.of(new Explanation.CompilerMessage(junk, "error", "expected <u>something</u>", second)),
                "A <u>notice</u>",
                Lenses.NONE);
    }

    private static Fix insertion(String title, int line, String text, Standard needs) {
        return new Fix("insert", title, List.of(new Fix.Edit(new Range(line, 1, line, 1), text)), needs);
    }

    private static Finding note(String topic, Range range, String headline) {
        return new Finding(topic, "only-c", Kind.NOTE, range, headline, null, List.of(), null);
    }
}
