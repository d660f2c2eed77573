/** The lenses as tabs beside the findings: view models and pictures. */
@NullMarked
package dev.cgloss.web.lens;

import org.jspecify.annotations.NullMarked;
