/** The syntax of C11 to C23 and C++20 to C++23 that CDT lacks. */
@NullMarked
package dev.cgloss.parse.syntax;

import org.jspecify.annotations.NullMarked;
