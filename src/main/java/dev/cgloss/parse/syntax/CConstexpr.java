package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** {@code constexpr} in C makes the object const, which {@code const} in its place says unless it is a pointer. */
final class CConstexpr implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("constexpr");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        if (declaresPointer(code, at)) {
            rewrite.retype(at, Marker.MODIFIER);
            rewrite.noteUnknown(Construct.C_CONSTEXPR, at, at);
        } else {
            rewrite.retype(at, IToken.t_const);
            rewrite.note(Construct.C_CONSTEXPR, at, at);
        }
    }

    private static boolean declaresPointer(Code code, int keyword) {
        int declarator = keyword;
        for (int count = 0; count < Code.REACH && declarator != Code.NONE; count++) {
            int found = code.find(declarator, "*", "(", "=");
            if (code.is(found, "*") || (code.is(found, "(") && code.is(found + 1, "*"))) {
                return true;
            }
            declarator = code.find(found, ",");
        }
        return false;
    }
}
