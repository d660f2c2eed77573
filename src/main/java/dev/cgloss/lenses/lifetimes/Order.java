package dev.cgloss.lenses.lifetimes;

import java.util.List;
import java.util.function.Supplier;

/** How operands are sequenced. Where the standard leaves that open, the order is that of gcc on x86. */
enum Order {
    LEFT_TO_RIGHT,
    RIGHT_TO_LEFT,
    /** Unspecified; gcc begins with the last. */
    ARGUMENTS,
    /** Unspecified; gcc begins with the first. */
    OPERANDS;

    /** The results are in the order of the steps as given. */
    List<Cell> run(List<Supplier<Cell>> steps, Timeline timeline) {
        Cell[] results = new Cell[steps.size()];
        int start = timeline.size();
        int eventful = 0;
        for (int i = 0; i < results.length; i++) {
            int next = this == RIGHT_TO_LEFT || this == ARGUMENTS ? results.length - 1 - i : i;
            int before = timeline.size();
            results[next] = steps.get(next).get();
            eventful += timeline.size() > before ? 1 : 0;
            if (eventful > 1 && (this == ARGUMENTS || this == OPERANDS)) {
                timeline.markUnorderedFrom(start);
            }
        }
        return List.of(results);
    }
}
