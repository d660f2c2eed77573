package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IGCCToken;

/** {@code [[nodiscard]]} in C: announced by an empty token, so that it is read wherever a GNU attribute is. */
final class CAttributes implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("[");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        int end = code.partner(at);
        if (code.is(at + 1, "[") && end != Code.NONE && code.partner(at + 1) == end - 1) {
            rewrite.insertBefore(at, IGCCToken.t__attribute__, "");
            rewrite.note(Construct.C_ATTRIBUTE, at, end);
        }
    }
}
