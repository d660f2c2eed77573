/** What all routes share: reading a request, wording a refusal, headers and links. */
@NullMarked
package dev.cgloss.web.http;

import org.jspecify.annotations.NullMarked;
