/** Matchers of the initialization family. */
@NullMarked
package dev.cgloss.topics.initialization;

import org.jspecify.annotations.NullMarked;
