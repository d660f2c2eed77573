/** The topic pages as plain data. */
@NullMarked
package dev.cgloss.topics.catalog;

import org.jspecify.annotations.NullMarked;
