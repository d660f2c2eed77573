package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** CDT's lexer splits {@code u8'a'} into a name and a character. */
final class Utf8Characters implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("u8");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        if (code.type(at + 1) != IToken.tCHAR) {
            return;
        }
        rewrite.replace(at, at + 1, IToken.tCHAR, "u8" + code.image(at + 1));
        if (rewrite.standard().isCpp()) {
            rewrite.note(Construct.UTF8_CHARACTER, at, at + 1);
        } else {
            rewrite.noteUnknown(Construct.UTF8_CHARACTER, at, at + 1);
        }
    }
}
