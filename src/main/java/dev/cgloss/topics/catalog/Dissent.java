package dev.cgloss.topics.catalog;

import dev.cgloss.source.Standard;
import java.util.Set;

/**
 * A compiler that does not confirm an example's verdict under some standards. The page shows it, and the compiler
 * check refuses one that is not true.
 *
 * @param tooOld whether it lacks the feature, as opposed to reading the standard differently
 */
public record Dissent(Compiler compiler, Set<Standard> standards, boolean tooOld) {}
