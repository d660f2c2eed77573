/** Text to a CDT syntax tree, with every position kept exact. */
@NullMarked
package dev.cgloss.parse;

import org.jspecify.annotations.NullMarked;
