package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** {@code using A::f, B::g;} becomes two declarations, and {@code using Bases::f...;} loses its dots. */
final class UsingLists implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("using");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        int end = code.find(at, ";");
        if (code.is(at + 1, "namespace", "enum") || code.is(at + 2, "=", "[", "__attribute__")) {
            return;
        }
        for (int next = at + 1; next < end; next = Math.max(code.after(next), code.angleEnd(next) + 1)) {
            if (code.is(next, "operator") && code.is(next + 1, ",", "<")) {
                next++;
            }
            if (code.is(next, ",") && !code.is(next - 1, "operator")) {
                rewrite.retype(next, IToken.tSEMI);
                rewrite.insertBefore(next + 1, IToken.t_using, "using");
                rewrite.note(Construct.USING_LIST, next, next);
            } else if (code.is(next, "...")) {
                rewrite.drop(next, next);
                rewrite.note(Construct.USING_PACK, next, next);
            }
        }
    }
}
