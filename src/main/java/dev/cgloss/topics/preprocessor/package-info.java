/** Macros, and the names that belong to the implementation. */
@NullMarked
package dev.cgloss.topics.preprocessor;

import org.jspecify.annotations.NullMarked;
