/** The main page: the editor, its marks and its cards, with and without JavaScript. */
@NullMarked
package dev.cgloss.web.editor;

import org.jspecify.annotations.NullMarked;
