package dev.cgloss.lenses.memory;

import dev.cgloss.source.Range;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a braced list, with the lists nested in it, gives to an array or an aggregate class. All texts are plain.
 *
 * @param name of what it initializes; empty where there is none
 * @param elements in the order in which they lie in the object
 * @param cut whether there are more elements than are listed
 */
public record FilledList(String name, String type, Range range, List<Element> elements, boolean cut) {

    /** Where an element's value comes from. */
    public enum Source {
        GIVEN,
        ZERO,
        /** The member's default initializer. */
        DEFAULT,
        /** Initialized as if by {@code {}}. */
        EMPTY_BRACES;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * An element or a member, or a run of elements that were left out.
     *
     * @param path such as {@code .corner[1].x}
     * @param through the path of a run's last element
     * @param value as written, if it was given
     * @param range of the value, or of the list that leaves it out
     */
    public record Element(
            String path,
            @Nullable String through,
            Source source,
            @Nullable String value,
            Range range) {}
}
