/** Matchers of the expressions family. */
@NullMarked
package dev.cgloss.topics.expressions;

import org.jspecify.annotations.NullMarked;
