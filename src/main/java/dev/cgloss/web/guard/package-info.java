/** What keeps the server answering: a deadline, a cache and a rate limit. */
@NullMarked
package dev.cgloss.web.guard;

import org.jspecify.annotations.NullMarked;
