/** The lifetimes lens: a small interpreter that follows a paste and notes what happens to its class objects. */
@NullMarked
package dev.cgloss.lenses.lifetimes;

import org.jspecify.annotations.NullMarked;
