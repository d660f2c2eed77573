package dev.cgloss.topics.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Splits a page's body into sections of prose and examples. Every code block is an example, so none goes unchecked. */
record BodyReader(Map<String, Variant> variants) {
    private static final Parser MARKDOWN =
            Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();

    List<Section> read(String body) {
        List<Section> sections = new ArrayList<>();
        Node node = MARKDOWN.parse(body).getFirstChild();
        while (node != null) {
            if (!isSectionHeading(node)) {
                throw new IllegalArgumentException("the body has to begin with a ## heading");
            }
            String title = sourceOf(node, body).substring("##".length()).strip();
            List<Block> blocks = new ArrayList<>();
            for (node = node.getNext(); node != null && !isSectionHeading(node); node = node.getNext()) {
                if (node instanceof IndentedCodeBlock) {
                    throw new IllegalArgumentException("code has to be fenced, so that it is checked");
                } else if (!(node instanceof FencedCodeBlock fence)) {
                    blocks.add(new Prose(sourceOf(node, body)));
                } else {
                    String output = outputIn(node.getNext());
                    blocks.add(new ExampleReader(variants).read(fence.getInfo(), fence.getLiteral(), output));
                    node = output == null ? node : node.getNext();
                }
            }
            sections.add(new Section(title, List.copyOf(blocks)));
        }
        return List.copyOf(sections);
    }

    private static boolean isSectionHeading(Node node) {
        return node instanceof Heading heading && heading.getLevel() == 2;
    }

    private static @Nullable String outputIn(@Nullable Node node) {
        return node instanceof FencedCodeBlock fence && fence.getInfo().equals("output") ? fence.getLiteral() : null;
    }

    private static String sourceOf(Node node, String body) {
        List<SourceSpan> lines = node.getSourceSpans();
        SourceSpan last = lines.get(lines.size() - 1);
        return body.substring(lines.get(0).getInputIndex(), last.getInputIndex() + last.getLength());
    }
}
