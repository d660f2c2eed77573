package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** {@code void (Args... ...)} gets the comma that CDT needs before the second ellipsis. */
final class PackBeforeEllipsis implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("...");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        if (code.is(at + 1, "...")
                && code.is(at + 2, ")")
                && (code.isIdentifier(at - 1) || code.is(at - 1, "&", "&&"))) {
            rewrite.insertAfter(at, IToken.tCOMMA, ",");
        }
    }
}
