package dev.cgloss.lenses.macros;

import dev.cgloss.source.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One outermost use of a macro. All texts are plain.
 *
 * @param steps the whole text after each step
 * @param notes what each step did
 * @param result null if the expansion cannot be followed to its end; the last note then says why
 */
public record ExpandedMacro(
        String name,
        Range range,
        List<String> steps,
        List<String> notes,
        @Nullable String result) {}
