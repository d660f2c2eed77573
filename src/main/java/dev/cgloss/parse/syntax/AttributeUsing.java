package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** {@code [[using gnu: const, always_inline]]}: each attribute gets the namespace. */
final class AttributeUsing implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("using");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        if (!code.is(at - 1, "[") || !code.is(at + 2, ":")) {
            return;
        }
        rewrite.drop(at, at + 2);
        rewrite.note(Construct.ATTRIBUTE_USING, at, at + 2);
        for (int next = at + 3; next < code.partner(at - 1); next = code.after(next)) {
            if (code.is(next - 1, ":", ",")) {
                rewrite.insertBefore(next, IToken.tIDENTIFIER, code.image(at + 1));
                rewrite.insertBefore(next, IToken.tCOLONCOLON, "::");
            }
        }
    }
}
