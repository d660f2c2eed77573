package dev.cgloss.web.lens;

import dev.cgloss.lenses.Lenses;
import dev.cgloss.lenses.memory.ArrayPointer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The records, braced lists and pointers that fit on a page. */
public record MemoryView(Lenses lenses, ShownCode code) {
    private static final int LISTED = 30;

    boolean isEmpty() {
        return lenses.layouts().isEmpty()
                && lenses.initializers().isEmpty()
                && lenses.pointers().isEmpty();
    }

    public List<ByteMap> maps() {
        return lenses.layouts().stream()
                .limit(LISTED)
                .map(layout -> ByteMap.of(layout, code))
                .toList();
    }

    public List<ElementRow> lists() {
        return lenses.initializers().stream()
                .limit(LISTED)
                .map(list -> new ElementRow(list, code))
                .toList();
    }

    public List<Arrow> arrows() {
        return distinctPointers().stream()
                .limit(LISTED)
                .map(pointer -> new Arrow(pointer, code))
                .toList();
    }

    public int unlisted() {
        return IntStream.of(
                        lenses.layouts().size(),
                        lenses.initializers().size(),
                        distinctPointers().size())
                .map(count -> Math.max(0, count - LISTED))
                .sum();
    }

    /** An array that decays ten times is drawn once. */
    private List<ArrayPointer> distinctPointers() {
        Map<List<String>, ArrayPointer> first = new LinkedHashMap<>();
        lenses.pointers().forEach(one -> first.putIfAbsent(List.of(one.array(), one.arrayType(), one.type()), one));
        return List.copyOf(first.values());
    }
}
