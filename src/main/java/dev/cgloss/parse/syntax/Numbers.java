package dev.cgloss.parse.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** Numbers that CDT reads but gives the wrong type, or none. */
final class Numbers implements Rule {
    private static final List<String> FLOAT_SUFFIXES =
            List.of("f16", "f32", "f64", "f128", "f32x", "f64x", "df", "dd", "dl", "q");

    @Override
    public Set<String> triggers() {
        return Set.of(ANY_NUMBER);
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        String text = code.image(at).toLowerCase(Locale.ROOT);
        if (text.contains("'")) {
            rewrite.note(Construct.DIGIT_SEPARATOR, at, at);
        }
        if (text.contains("_")) {
            return;
        }
        if (code.type(at) == IToken.tFLOATINGPT) {
            if (FLOAT_SUFFIXES.stream().anyMatch(text::endsWith)) {
                rewrite.noteUnknown(Construct.GNU_FLOAT, at, at);
            }
        } else if (text.endsWith("wb") || text.endsWith("wbu")) {
            rewrite.noteUnknown(Construct.BIT_INT, at, at);
        } else if (rewrite.standard().isCpp() && (text.endsWith("z") || text.endsWith("zu"))) {
            rewrite.noteUnknown(Construct.SIZE_LITERAL, at, at);
        }
    }
}
