package dev.cgloss.lenses.memory;

import dev.cgloss.source.Range;
import org.jspecify.annotations.Nullable;

/**
 * A pointer that is made from an array. All texts are plain.
 *
 * @param array the array's expression
 * @param whole whether it points at the whole array, as {@code &a} does, and not at the first element
 * @param type the pointer's
 * @param length how many elements the array has, if that is known
 * @param stride how many bytes adding 1 moves the pointer, if that is known
 */
public record ArrayPointer(
        String array,
        Range range,
        boolean whole,
        String arrayType,
        String type,
        @Nullable Long length,
        @Nullable Long stride) {}
