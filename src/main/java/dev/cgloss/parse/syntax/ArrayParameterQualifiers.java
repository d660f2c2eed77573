package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** C's {@code [static 4]}, {@code [const]} and {@code [*]} in C++, read so that a topic can say that they are C. */
final class ArrayParameterQualifiers implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("[");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        if (!code.is(code.enclosing(at), "(")) {
            return;
        }
        for (int word = at + 1; isQualifier(code, word); word++) {
            rewrite.drop(word, word);
            if (code.is(word, "static")) {
                rewrite.note(Construct.STATIC_ARRAY_PARAMETER, word, word);
            } else {
                rewrite.noteUnknown(Construct.QUALIFIED_ARRAY_PARAMETER, word, word);
            }
        }
    }

    private static boolean isQualifier(Code code, int at) {
        return code.is(at, "static", "const", "volatile", "__restrict", "__restrict__")
                || (code.is(at, "restrict")
                        && (code.isIdentifier(at + 1)
                                || code.is(at + 1, "static")
                                || code.type(at + 1) == IToken.tINTEGER))
                || (code.is(at, "*") && code.is(at + 1, "]"));
    }
}
