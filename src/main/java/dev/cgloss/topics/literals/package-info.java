/** Matchers of the literals family. */
@NullMarked
package dev.cgloss.topics.literals;

import org.jspecify.annotations.NullMarked;
