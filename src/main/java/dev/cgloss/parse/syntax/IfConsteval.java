package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** {@code if consteval} gets a condition of unknown value. */
final class IfConsteval implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("if");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        int keyword = code.type(at + 1) == IToken.tNOT ? at + 2 : at + 1;
        if (code.is(keyword, "consteval")) {
            rewrite.insertBefore(at + 1, IToken.tLPAREN, "(");
            rewrite.replace(at + 1, keyword, Marker.of(Construct.IF_CONSTEVAL), "consteval");
            rewrite.insertAfter(keyword, IToken.tRPAREN, ")");
            rewrite.noteOn(at, Construct.IF_CONSTEVAL, at + 1, keyword);
        }
    }
}
