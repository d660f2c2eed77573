/** The type, category, conversions and grouping of expressions, and what keywords and punctuation mean in their place. */
@NullMarked
package dev.cgloss.lenses.expressions;

import org.jspecify.annotations.NullMarked;
