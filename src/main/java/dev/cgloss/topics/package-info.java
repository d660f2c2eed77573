/** The machinery for matchers. Each sub-package but {@code catalog} is a family of them. */
@NullMarked
package dev.cgloss.topics;

import org.jspecify.annotations.NullMarked;
