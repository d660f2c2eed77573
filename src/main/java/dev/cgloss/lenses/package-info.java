/** Views of the whole paste, a sub-package each. What leaves them is plain records. */
@NullMarked
package dev.cgloss.lenses;

import org.jspecify.annotations.NullMarked;
