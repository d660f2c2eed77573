/** A snippet in, a ranked explanation out, as plain records. */
@NullMarked
package dev.cgloss.explain;

import org.jspecify.annotations.NullMarked;
