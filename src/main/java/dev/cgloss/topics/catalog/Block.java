package dev.cgloss.topics.catalog;

/** A piece of a page's section. */
public sealed interface Block permits Prose, Example {}
