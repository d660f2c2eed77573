/** The rules of the languages, each worked out in one place. */
@NullMarked
package dev.cgloss.semantics;

import org.jspecify.annotations.NullMarked;
