package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** {@code __label__ done;}, {@code asm goto} and {@code asm inline}. */
final class GnuStatements implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("__label__", "asm", "__asm", "__asm__");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        if (code.is(at, "__label__")) {
            int end = code.find(at, ";");
            if (end != Code.NONE) {
                rewrite.drop(at, end);
                rewrite.noteAlone(Construct.GNU_LOCAL_LABEL, at, end);
            }
            return;
        }
        int next = at + 1;
        while (code.type(next) == IToken.t_goto
                || code.type(next) == IToken.t_inline
                || code.type(next) == IToken.t_volatile) {
            next++;
        }
        if (code.is(next, "(")) {
            rewrite.drop(at + 1, next - 1);
        }
    }
}
