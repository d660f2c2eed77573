/** A web app that explains C and C++. docs/architecture.md is the map. */
@NullMarked
package dev.cgloss;

import org.jspecify.annotations.NullMarked;
