package dev.cgloss.explain;

import dev.cgloss.parse.Paste;
import dev.cgloss.source.Standard;
import dev.cgloss.source.StandardChoice;
import dev.cgloss.topics.catalog.Kind;
import dev.cgloss.topics.catalog.Variant;
import dev.cgloss.topics.catalog.Verdict;

/**
 * With the version left open, C++ is read as C++20, but gcc and clang default to C++17. What only C++20 forbids is then
 * no error that the reader is known to have, so it is reported as a pitfall.
 */
final class OpenVersion {
    private OpenVersion() {}

    static Kind kindOf(Variant variant, Paste paste, StandardChoice choice) {
        Kind kind = variant.kindUnder(paste.standard());
        boolean mayBeCpp17 = choice.standard() == null
                && paste.standard() == Standard.CPP20
                && paste.constructs()
                        .newestNeeded()
                        .filter(needed -> needed.atLeast(Standard.CPP20))
                        .isEmpty();
        return kind == Kind.ERROR && mayBeCpp17 && variant.verdicts().get(Standard.CPP17) == Verdict.STANDARD
                ? Kind.PITFALL
                : kind;
    }
}
