/** Sets aside what came along with the code. No character moves, so every offset stays that of the pasted text. */
@NullMarked
package dev.cgloss.parse.cleanup;

import org.jspecify.annotations.NullMarked;
