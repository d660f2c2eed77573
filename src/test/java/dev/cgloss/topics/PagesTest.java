package dev.cgloss.topics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.cgloss.Explainers;
import dev.cgloss.Pages;
import dev.cgloss.explain.Explainer;
import dev.cgloss.explain.Explanation;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Catalog;
import dev.cgloss.topics.catalog.Example;
import dev.cgloss.topics.catalog.Kind;
import dev.cgloss.topics.catalog.Prose;
import dev.cgloss.topics.catalog.TopicPage;
import dev.cgloss.topics.catalog.Variant;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every topic is complete, and its matcher does what its page shows. */
class PagesTest {
    private static final Pattern LINK = Pattern.compile("]\\(/topics/([^)#]*)");

    @TestFactory
    Stream<DynamicTest> theMatcherFiresOnTheMarkedLinesAndNowhereElse() {
        return Pages.selected()
                .map(page -> dynamicTest(page.id(), () -> {
                    Explainer explainer = Explainers.strict(page);
                    assertThat(page.examples().stream()
                                    .flatMap(example -> example.verdicts().keySet().stream()
                                            .flatMap(standard -> misreading(example, standard, explainer).stream())
                                            .limit(1)))
                            .isEmpty();
                }));
    }

    private static Optional<String> misreading(Example example, Standard standard, Explainer explainer) {
        Explanation explanation = explainer.explain(Snippet.of(example.code(), standard));
        Set<Example.Mark> found = explanation.findings().stream()
                .map(finding -> new Example.Mark(finding.range().startLine(), finding.variant()))
                .collect(Collectors.toSet());
        if (found.equals(Set.copyOf(example.marks()))
                && (explanation.unread().isEmpty()
                        || !example.verdicts().get(standard).isWellFormed())) {
            return Optional.empty();
        }
        return Optional.of("Under %s, expected %s but found %s, with %s unread:\n%s"
                .formatted(standard, example.marks(), found, explanation.unread(), example.code()));
    }

    /** The examples are a large body of code whose validity the compilers have vouched for. */
    @TestFactory
    Stream<DynamicTest> noTopicFindsFaultWithAValidExample() {
        Explainer explainer = Explainers.strict();
        return Catalog.bundled().pages().stream()
                .map(page -> dynamicTest(page.id(), () -> {
                    for (Example example : page.examples()) {
                        if (example.verdicts().get(example.standard()).isWellFormed()) {
                            assertThat(explainer
                                            .explain(Snippet.of(example.code(), example.standard()))
                                            .findings())
                                    .as(example.code())
                                    .noneMatch(finding ->
                                            finding.kind() == Kind.ERROR || finding.kind() == Kind.EXTENSION);
                        }
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> everyTopicIsComplete() {
        return Pages.selected()
                .map(page -> dynamicTest(page.id(), () -> {
                    assertThat(Class.forName(Matchers.classNameFor(page) + "Test"))
                            .isAssignableTo(TopicTest.class);
                    assertThat(page.sections().get(0).title()).isEqualTo("Why");
                    assertThat(page.examples())
                            .as("a look-alike")
                            .anyMatch(example -> example.marks().isEmpty());
                    assertThat(page.cClauses().size() + page.cppLabels().size())
                            .as("references")
                            .isPositive();
                    for (Variant variant : page.variants().values()) {
                        assertThat(variant.verdicts().keySet().stream()
                                        .filter(standard ->
                                                page.proofs(variant, standard).isEmpty()))
                                .as("standards under which no example proves the verdict of %s", variant.name())
                                .isEmpty();
                        assertThat(variant.headlines().values())
                                .as("headlines speak of the reader's code")
                                .allMatch(headline -> headline.template().contains("{{"));
                    }
                }));
    }

    @Test
    void everyLinkLeadsToATopic() {
        Stream<String> targets =
                Pages.selected().flatMap(page -> Stream.concat(page.related().stream(), linksIn(page)));
        assertThat(targets.distinct().filter(id -> Catalog.bundled().find(id).isEmpty()))
                .isEmpty();
    }

    private static Stream<String> linksIn(TopicPage page) {
        Stream<String> prose = page.sections().stream()
                .flatMap(section -> section.blocks().stream())
                .filter(Prose.class::isInstance)
                .map(block -> ((Prose) block).markdown());
        return Stream.concat(Stream.of(page.summary()), prose)
                .flatMap(text -> LINK.matcher(text).results())
                .map(link -> link.group(1));
    }
}
