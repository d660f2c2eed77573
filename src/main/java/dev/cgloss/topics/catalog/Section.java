package dev.cgloss.topics.catalog;

import java.util.List;

/** A second-level heading of a page and what stands under it. */
public record Section(String title, List<Block> blocks) {}
