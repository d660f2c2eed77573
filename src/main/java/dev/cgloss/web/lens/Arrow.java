package dev.cgloss.web.lens;

import dev.cgloss.lenses.memory.ArrayPointer;
import java.util.List;
import java.util.stream.LongStream;

/** A pointer, and the array that it points into or at. */
public record Arrow(ArrayPointer pointer, ShownCode code) implements Picture {
    private static final int MOST_CELLS = 5;

    @Override
    public String fragment() {
        return "arrow";
    }

    @Override
    public boolean fitsInCard() {
        return true;
    }

    public List<String> cells() {
        Long length = pointer.length();
        if (length == null) {
            return List.of("[0]", "…");
        }
        return length <= MOST_CELLS
                ? LongStream.range(0, length)
                        .mapToObj(index -> "[" + index + "]")
                        .toList()
                : List.of("[0]", "[1]", "[2]", "…", "[" + (length - 1) + "]");
    }

    public String step() {
        Long stride = pointer.stride();
        return stride == null ? "" : "; adding 1 moves it " + Stretch.count(stride, "byte");
    }
}
