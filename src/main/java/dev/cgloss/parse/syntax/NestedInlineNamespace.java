package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** {@code namespace a::inline b} is spelled out as one namespace inside another. */
final class NestedInlineNamespace implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("namespace");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        int body = code.find(at, "{");
        if (code.partner(body) == Code.NONE || code.find(at, "inline", "{") == body) {
            return;
        }
        for (int next = at; next < body; next++) {
            if (code.is(next, "::")) {
                rewrite.retype(next, IToken.tLBRACE);
                boolean inline = code.is(next + 1, "inline");
                rewrite.insertBefore(inline ? next + 2 : next + 1, IToken.t_namespace, "namespace");
                rewrite.insertAfter(code.partner(body), IToken.tRBRACE, "}");
                if (inline) {
                    rewrite.note(Construct.NESTED_INLINE_NAMESPACE, next + 1, next + 1);
                }
            }
        }
    }
}
