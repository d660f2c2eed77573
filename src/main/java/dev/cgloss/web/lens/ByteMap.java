package dev.cgloss.web.lens;

import dev.cgloss.lenses.memory.Layout;
import dev.cgloss.source.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A record drawn as rows of bytes.
 *
 * @param width how many bytes a row holds
 */
public record ByteMap(Layout layout, int width, List<Stretch> stretches, List<Row> rows, ShownCode code)
        implements Picture {
    private static final int MOST_LINES = 60;
    private static final int SHORTEST_FOLD = 3;
    private static final int ROWS_IN_A_CARD = 8;

    /** One row, or a fold of several that a single part fills. */
    public record Row(long offset, List<Box> boxes) {}

    /** Its place and width are percentages of the row. */
    public record Box(double x, double width, String label, String style, Stretch stretch) {}

    static ByteMap of(Layout layout, ShownCode code) {
        List<List<Stretch>> lanes = Stretch.lanesOf(layout);
        List<Stretch> all = lanes.stream().flatMap(List::stream).toList();
        long size = Objects.requireNonNullElse(layout.size(), 0L);
        // Narrower rows leave room for the names of bit-fields.
        int width = all.stream().anyMatch(Stretch::isInBits) ? (size <= 8 ? 2 : 4) : size <= 4 ? 4 : 8;
        List<Row> rows = new ArrayList<>();
        for (List<Stretch> lane : lanes) {
            lane.stream()
                    .filter(stretch -> !stretch.style().equals(Stretch.UNDRAWN))
                    .forEach(stretch -> draw(stretch, width * (long) Byte.SIZE, rows));
        }
        // What one member of a union leaves unused is not padding.
        List<Stretch> listed = all.stream()
                .filter(stretch -> !layout.union() || stretch.field() != null)
                .toList();
        return new ByteMap(layout, width, listed, rows, code);
    }

    private static void draw(Stretch stretch, long rowBits, List<Row> rows) {
        long bit = stretch.firstBit();
        long end = stretch.isTail() ? (bit / rowBits + 1) * rowBits : bit + stretch.bits();
        while (bit < end) {
            long column = bit % rowBits;
            if (column == 0 || rows.isEmpty()) {
                rows.add(new Row(bit / Byte.SIZE, new ArrayList<>()));
            }
            long wholeRows = (end - bit) / rowBits;
            boolean folds = column == 0 && wholeRows >= SHORTEST_FOLD;
            long bits = folds ? wholeRows * rowBits : Math.min(end - bit, rowBits - column);
            rows.get(rows.size() - 1)
                    .boxes()
                    .add(new Box(
                            100.0 * column / rowBits,
                            folds ? 100 : 100.0 * bits / rowBits,
                            stretch.label() + (folds ? " ⋯ " + wholeRows + " rows" : ""),
                            stretch.style() + (folds || stretch.isTail() ? " open" : ""),
                            stretch));
            bit += bits;
        }
    }

    @Override
    public String fragment() {
        return "bytes";
    }

    @Override
    public boolean fitsInCard() {
        return !rows.isEmpty() && rows.size() <= ROWS_IN_A_CARD;
    }

    public List<Row> shownRows() {
        return rows.subList(0, Math.min(MOST_LINES, rows.size()));
    }

    public List<Stretch> shownStretches() {
        return stretches.subList(0, Math.min(MOST_LINES, stretches.size()));
    }

    public boolean isCut() {
        return Math.max(rows.size(), stretches.size()) > MOST_LINES;
    }

    public boolean hasBits() {
        return stretches.stream().anyMatch(Stretch::isInBits);
    }

    public @Nullable String spanOf(Stretch stretch) {
        Range range = stretch.field() == null ? null : stretch.field().range();
        return range == null ? null : code.spanOf(range);
    }

    public String totals() {
        return layout.size() == null
                ? "layout unknown"
                : Stretch.count(layout.size(), "byte") + ", aligned to " + layout.alignment();
    }

    public String alternative() {
        return shownStretches().stream()
                .map(stretch -> stretch.what() + " at byte " + stretch.where() + ": " + stretch.extent())
                .collect(Collectors.joining("; "));
    }
}
