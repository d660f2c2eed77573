package dev.cgloss.web.lens;

import dev.cgloss.source.Lines;
import dev.cgloss.source.Range;
import dev.cgloss.source.Span;

/** The code that a lens's ranges are in. */
public record ShownCode(String code, Lines lines) {
    public String textOf(Range range) {
        return lines.spanOf(range).in(code);
    }

    /** For a {@code data-span} attribute: pointing at its element, or focusing it, lights this range in the editor. */
    public String spanOf(Range range) {
        Span span = lines.spanOf(range);
        return span.start() + "-" + span.end();
    }
}
