/** Matchers of the arrays family. */
@NullMarked
package dev.cgloss.topics.arrays;

import org.jspecify.annotations.NullMarked;
