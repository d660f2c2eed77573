/** Topics about the standard library. */
@NullMarked
package dev.cgloss.topics.library;

import org.jspecify.annotations.NullMarked;
