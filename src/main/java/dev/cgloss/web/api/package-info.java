/** The JSON routes under /api/v1. */
@NullMarked
package dev.cgloss.web.api;

import org.jspecify.annotations.NullMarked;
