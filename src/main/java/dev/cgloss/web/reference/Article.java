package dev.cgloss.web.reference;

import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Block;
import dev.cgloss.topics.catalog.Catalog;
import dev.cgloss.topics.catalog.Example;
import dev.cgloss.topics.catalog.Prose;
import dev.cgloss.topics.catalog.Section;
import dev.cgloss.topics.catalog.TopicPage;
import dev.cgloss.topics.catalog.Variant;
import dev.cgloss.web.view.Evidence;
import dev.cgloss.web.view.Leniency;
import dev.cgloss.web.view.Markdown;
import dev.cgloss.web.view.VerdictRun;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A topic's page, ready for its template. */
record Article(
        TopicPage page,
        Family family,
        String summaryHtml,
        List<Row> verdicts,
        List<Part> parts,
        List<TopicIndex.Entry> related) {

    /** A variant's verdicts. The notes say where the compilers differ from the standard or from each other. */
    record Row(String labelHtml, List<VerdictRun> runs, List<String> notes) {}

    record Part(String titleHtml, List<Piece> pieces) {}

    /** Exactly one of the two is there. */
    record Piece(@Nullable String proseHtml, @Nullable Figure figure) {}

    /** An example; {@code number} counts from 1 through the page. */
    record Figure(int number, Example example, List<Line> lines, List<VerdictRun> runs, List<String> notes) {}

    record Line(String text, boolean marked) {}

    static Article of(TopicPage page, Catalog catalog) {
        return new Article(
                page,
                Family.of(page.family()),
                Markdown.sentence(page.summary()),
                page.variants().values().stream()
                        .map(variant -> row(page, variant))
                        .toList(),
                page.sections().stream().map(section -> part(page, section)).toList(),
                page.related().stream()
                        .flatMap(id -> catalog.find(id).stream())
                        .map(TopicIndex.Entry::of)
                        .toList());
    }

    private static Row row(TopicPage page, Variant variant) {
        Function<Standard, Optional<String>> doubt =
                standard -> Evidence.of(page, variant, standard).doubt();
        Function<Standard, Optional<String>> leniency = standard -> Leniency.of(page, variant, standard)
                .filter(Leniency::isSurprising)
                .map(Leniency::sentence);
        Collection<Standard> standards = variant.verdicts().keySet();
        return new Row(
                Markdown.sentence(variant.label()),
                VerdictRun.of(
                        variant.verdicts(), standard -> doubt.apply(standard).isPresent()),
                Stream.concat(notes(standards, doubt), notes(standards, leniency))
                        .toList());
    }

    private static Part part(TopicPage page, Section section) {
        return new Part(
                Markdown.sentence(section.title()),
                section.blocks().stream().map(block -> piece(page, block)).toList());
    }

    private static Piece piece(TopicPage page, Block block) {
        return block instanceof Prose prose
                ? new Piece(Markdown.blocks(prose.markdown()), null)
                : new Piece(null, figure(page, (Example) block));
    }

    private static Figure figure(TopicPage page, Example example) {
        List<String> lines = example.code().lines().toList();
        List<Integer> marked = example.marks().stream().map(Example.Mark::line).toList();
        Function<Standard, Optional<String>> doubt =
                standard -> Evidence.of(example, standard).doubt();
        return new Figure(
                page.examples().indexOf(example) + 1,
                example,
                IntStream.range(0, lines.size())
                        .mapToObj(index -> new Line(lines.get(index), marked.contains(index + 1)))
                        .toList(),
                VerdictRun.of(
                                example.verdicts(),
                                standard -> doubt.apply(standard).isPresent())
                        .stream()
                        .filter(run -> run.verdict() != null)
                        .toList(),
                notes(example.verdicts().keySet(), doubt).toList());
    }

    /** Each remark once, after the standards that it holds for. */
    private static Stream<String> notes(Collection<Standard> standards, Function<Standard, Optional<String>> remark) {
        Map<String, List<Standard>> byRemark = new LinkedHashMap<>();
        for (Standard standard : standards) {
            remark.apply(standard)
                    .ifPresent(text -> byRemark.computeIfAbsent(text, key -> new ArrayList<>())
                            .add(standard));
        }
        return byRemark.entrySet().stream().map(entry -> VerdictRun.name(entry.getValue()) + ": " + entry.getKey());
    }
}
