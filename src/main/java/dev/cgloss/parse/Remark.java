package dev.cgloss.parse;

import dev.cgloss.source.Span;

/** One plain-text sentence for the reader about a stretch of the paste. */
public record Remark(Span span, String text) {}
