/** Matchers of the classes family. */
@NullMarked
package dev.cgloss.topics.classes;

import org.jspecify.annotations.NullMarked;
