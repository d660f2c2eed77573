/** Matchers of the templates family. */
@NullMarked
package dev.cgloss.topics.templates;

import org.jspecify.annotations.NullMarked;
