/** The web app: its settings and wiring here, a sub-package for each part. */
@NullMarked
package dev.cgloss.web;

import org.jspecify.annotations.NullMarked;
