/** The topic pages and their index. */
@NullMarked
package dev.cgloss.web.reference;

import org.jspecify.annotations.NullMarked;
