/** Runs the explainer in child JVMs, because the parser can be stopped only by killing its process. */
@NullMarked
package dev.cgloss.worker;

import org.jspecify.annotations.NullMarked;
