package dev.cgloss.web.api;

import dev.cgloss.topics.catalog.Block;
import dev.cgloss.topics.catalog.Compiler;
import dev.cgloss.topics.catalog.Example;
import dev.cgloss.topics.catalog.Prose;
import dev.cgloss.topics.catalog.Section;
import dev.cgloss.topics.catalog.TopicPage;
import dev.cgloss.topics.catalog.Variant;
import dev.cgloss.web.view.Evidence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A topic as the API gives it. These records are the contract, so that the catalog's own are free to change. */
record TopicJson(
        String id,
        String title,
        String family,
        String summary,
        List<String> keywords,
        List<VariantJson> variants,
        List<SectionJson> sections,
        List<String> cClauses,
        List<String> cppLabels,
        List<String> related) {

    record VariantJson(String name, String label, List<VerdictJson> verdicts) {}

    record VerdictJson(String standard, String verdict, List<String> confirmedBy) {}

    record SectionJson(String title, List<BlockJson> blocks) {}

    /** Exactly one of the two is there. */
    record BlockJson(@Nullable String markdown, @Nullable ExampleJson example) {}

    record ExampleJson(
            String code,
            String standard,
            List<MarkJson> marks,
            List<VerdictJson> verdicts,
            @Nullable String output,
            @Nullable String sanitizer) {}

    record MarkJson(int line, String variant) {}

    static TopicJson of(TopicPage page) {
        return new TopicJson(
                page.id(),
                page.title(),
                page.family(),
                page.summary(),
                page.keywords(),
                page.variants().values().stream()
                        .map(variant -> variant(page, variant))
                        .toList(),
                page.sections().stream().map(TopicJson::section).toList(),
                page.cClauses(),
                page.cppLabels(),
                page.related());
    }

    private static VariantJson variant(TopicPage page, Variant variant) {
        List<VerdictJson> verdicts = variant.verdicts().keySet().stream()
                .map(standard -> verdict(Evidence.of(page, variant, standard)))
                .toList();
        return new VariantJson(variant.name(), variant.label(), verdicts);
    }

    private static SectionJson section(Section section) {
        return new SectionJson(
                section.title(), section.blocks().stream().map(TopicJson::block).toList());
    }

    private static BlockJson block(Block block) {
        if (block instanceof Prose prose) {
            return new BlockJson(prose.markdown(), null);
        }
        Example example = (Example) block;
        return new BlockJson(
                null,
                new ExampleJson(
                        example.code(),
                        example.standard().id(),
                        example.marks().stream()
                                .map(mark -> new MarkJson(mark.line(), mark.variant()))
                                .toList(),
                        example.verdicts().keySet().stream()
                                .map(standard -> verdict(Evidence.of(example, standard)))
                                .toList(),
                        example.output(),
                        example.sanitizer()));
    }

    private static VerdictJson verdict(Evidence evidence) {
        return new VerdictJson(
                evidence.standard().id(),
                evidence.verdict().toString(),
                evidence.confirmedBy().stream().map(Compiler::label).toList());
    }
}
