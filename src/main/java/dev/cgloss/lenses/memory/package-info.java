/** Where things lie in memory: the bytes of records, the elements that a braced list fills, and pointers to arrays. */
@NullMarked
package dev.cgloss.lenses.memory;

import org.jspecify.annotations.NullMarked;
