package dev.cgloss.parse.cleanup;

import dev.cgloss.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A compiler's message that was pasted along with the code.
 *
 * @param severity error, warning or note
 * @param about the line of the paste that it speaks of, if that can be told
 */
public record PastedMessage(
        Span span, String severity, String text, @Nullable Span about) {}
