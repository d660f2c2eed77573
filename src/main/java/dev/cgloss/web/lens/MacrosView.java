package dev.cgloss.web.lens;

import dev.cgloss.lenses.macros.ExpandedMacro;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The expansions that fit on a page. A use that is written just like an earlier one, and ends alike, is not repeated. */
public record MacrosView(List<ExpandedMacro> all, ShownCode code) {
    private static final int LISTED = 30;

    public List<ExpandedMacro> listed() {
        Set<List<?>> seen = new HashSet<>();
        return all.stream()
                .filter(use -> seen.add(List.of(code.textOf(use.range()), use.steps())))
                .limit(LISTED)
                .toList();
    }
}
