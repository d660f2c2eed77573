/** Permalinks: what they store, and who may delete them. */
@NullMarked
package dev.cgloss.share;

import org.jspecify.annotations.NullMarked;
