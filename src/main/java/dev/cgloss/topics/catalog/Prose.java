package dev.cgloss.topics.catalog;

/** Paragraphs of a page, in Markdown. Topics are linked as {@code /topics/<id>}. */
public record Prose(String markdown) implements Block {}
