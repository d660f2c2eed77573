package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** C++26's {@code = delete("why")}, which clang allows earlier, loses its reason. */
final class DeletedWithReason implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("delete");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        if (code.is(at - 1, "=") && code.parenthesesEnd(at + 1) == at + 3 && code.type(at + 2) == IToken.tSTRING) {
            rewrite.drop(at + 1, at + 3);
        }
    }
}
