/** The paste and how to read it: text, standards, targets and positions. */
@NullMarked
package dev.cgloss.source;

import org.jspecify.annotations.NullMarked;
