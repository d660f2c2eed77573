/** Overloaded calls and constructions: the candidates, and why each won or lost. */
@NullMarked
package dev.cgloss.lenses.calls;

import org.jspecify.annotations.NullMarked;
