/** Copies and moves: which constructor runs, what is elided, and what is left behind. */
@NullMarked
package dev.cgloss.topics.moves;

import org.jspecify.annotations.NullMarked;
