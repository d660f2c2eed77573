package dev.cgloss.explain;

import dev.cgloss.source.Lines;
import dev.cgloss.source.Range;
import dev.cgloss.source.Span;
import dev.cgloss.source.Standard;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A remedy as edits to the reader's own code.
 *
 * @param name which of the topic's fixes this is
 * @param title in Markdown
 * @param edits in the order of the text, without overlap; each range is in the unedited text
 * @param needs the oldest standard that accepts the result, if not all do
 */
public record Fix(
        String name,
        String title,
        List<Edit> edits,
        @Nullable Standard needs) {

    public record Edit(Range range, String text) {}

    public String applyTo(String code) {
        Lines lines = new Lines(code);
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            Span span = lines.spanOf(edit.range());
            result.append(code, copied, span.start()).append(edit.text());
            copied = span.end();
        }
        return result.append(code, copied, code.length()).toString();
    }
}
