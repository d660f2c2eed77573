/** Mends the tokens of a paste that is not a whole, well-formed program, and notes what that takes for granted. */
@NullMarked
package dev.cgloss.parse.fragment;

import org.jspecify.annotations.NullMarked;
