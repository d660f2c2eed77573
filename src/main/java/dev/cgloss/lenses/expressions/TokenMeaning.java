package dev.cgloss.lenses.expressions;

import dev.cgloss.source.Range;

/** What a keyword or a punctuator means where it stands, as a plain sentence. */
public record TokenMeaning(Range range, String token, String meaning) {}
