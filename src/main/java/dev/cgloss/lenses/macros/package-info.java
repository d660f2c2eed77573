/** Each use of a macro, expanded a step at a time. */
@NullMarked
package dev.cgloss.lenses.macros;

import org.jspecify.annotations.NullMarked;
