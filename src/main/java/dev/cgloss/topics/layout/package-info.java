/** Matchers of the layout family. */
@NullMarked
package dev.cgloss.topics.layout;

import org.jspecify.annotations.NullMarked;
