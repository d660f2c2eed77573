/** What keeps the server answering: a cache, and limits for each client. */
@NullMarked
package dev.cgloss.web.guard;

import org.jspecify.annotations.NullMarked;
