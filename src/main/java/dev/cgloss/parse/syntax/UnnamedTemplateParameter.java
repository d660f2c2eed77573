package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** CDT reads the default of {@code template <class> class = Box} only after a name, so it gets an empty one. */
final class UnnamedTemplateParameter implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("template");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        int end = code.angleEnd(at + 1);
        if (end != Code.NONE && code.is(end + 1, "class", "typename") && code.is(end + 2, "=")) {
            rewrite.insertAfter(end + 1, IToken.tIDENTIFIER, "");
        }
    }
}
