/** The model of the standard library. */
@NullMarked
package dev.cgloss.parse.library;

import org.jspecify.annotations.NullMarked;
