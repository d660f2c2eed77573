package dev.cgloss.lenses.lifetimes;

import dev.cgloss.parse.PasteParser;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.source.Lines;
import dev.cgloss.source.Range;
import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import org.jspecify.annotations.Nullable;

final class Traces {
    private Traces() {}

    static Trace of(String code, Standard standard) {
        return LifetimeLens.of(new Semantics(PasteParser.parse(code, standard, Target.X86_64_LINUX)))
                .orElseThrow();
    }

    static String textAt(String code, @Nullable Range range) {
        return range == null ? "" : new Lines(code).spanOf(range).in(code);
    }
}
