/** Tells which language a paste is written in. */
@NullMarked
package dev.cgloss.parse.detect;

import org.jspecify.annotations.NullMarked;
