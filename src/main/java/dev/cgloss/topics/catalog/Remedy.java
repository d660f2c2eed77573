package dev.cgloss.topics.catalog;

import dev.cgloss.source.Standard;
import org.jspecify.annotations.Nullable;

/**
 * The wording of a fix that a topic can offer.
 *
 * @param needs the oldest standard that accepts the result, if not all do
 */
public record Remedy(Sentence title, @Nullable Standard needs) {}
