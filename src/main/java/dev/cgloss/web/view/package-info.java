/** Pieces that both the editor and the topic pages show. */
@NullMarked
package dev.cgloss.web.view;

import org.jspecify.annotations.NullMarked;
