package dev.cgloss.parse.syntax;

import dev.cgloss.source.Standard;
import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** C23's {@code auto x = 1;} and GNU's {@code __auto_type}. Before C23 the first declares an {@code int}. */
final class CDeducedTypes implements Rule {
    private static final String[] OTHER_SPECIFIERS = {
        "const", "volatile", "static", "extern", "register", "constexpr", "thread_local", "_Thread_local"
    };

    @Override
    public Set<String> triggers() {
        return Set.of("auto", "__auto_type");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        boolean gnu = code.is(at, "__auto_type");
        if (!gnu && !lacksType(code, at)) {
            return;
        }
        if (gnu || rewrite.standard().atLeast(Standard.C23)) {
            rewrite.retype(at, Marker.MODIFIER);
            rewrite.insertAfter(at, IToken.t_int, "int");
            rewrite.noteUnknown(gnu ? Construct.GNU_AUTO_TYPE : Construct.C_AUTO, at, at);
        } else if (rewrite.standard().atLeast(Standard.C99)) {
            rewrite.noteAlone(Construct.C_AUTO, at, at);
        }
    }

    private static boolean lacksType(Code code, int at) {
        int before = at - 1;
        while (code.is(before, OTHER_SPECIFIERS)) {
            before--;
        }
        int name = at + 1;
        while (code.is(name, OTHER_SPECIFIERS) || code.is(name, "*")) {
            name++;
        }
        return (!code.exists(before) || code.is(before, ";", "{", "}", "(", ":", "]"))
                && code.isIdentifier(name)
                && code.is(name + 1, "=");
    }
}
