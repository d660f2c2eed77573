/** Every declared name, with its type in English. */
@NullMarked
package dev.cgloss.lenses.declarations;

import org.jspecify.annotations.NullMarked;
