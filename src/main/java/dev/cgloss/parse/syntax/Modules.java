package dev.cgloss.parse.syntax;

import dev.cgloss.source.Standard;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.cdt.core.parser.IToken;

/** Module and import declarations go, and so does {@code export}: a paste is read as one file. */
final class Modules implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("export", "module", "import");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        if (code.is(at, "export")) {
            export(code, at, rewrite);
            return;
        }
        int end = code.find(at, ";");
        boolean begins = !code.exists(at - 1) || code.is(at - 1, ";", "}", "export");
        if (begins
                && end != Code.NONE
                && code.enclosing(at) == Code.NONE
                && namesModule(code, at + 1, end)
                && !rewrite.vocabulary().isOwnName(code.image(at))) {
            rewrite.drop(at, end);
            boolean library =
                    code.is(at, "import") && code.is(at + 1, "std") && (end == at + 2 || code.is(at + 3, "compat"));
            rewrite.noteAlone(library ? Construct.IMPORT_STD : Construct.MODULE, at, end);
        }
    }

    private static boolean namesModule(Code code, int first, int end) {
        if (code.is(first, "<")) {
            return code.is(end - 1, ">");
        }
        return !code.is(first, ".")
                && IntStream.range(first, end)
                        .allMatch(at -> code.isIdentifier(at)
                                || code.is(at, ".", ":", "private")
                                || code.type(at) == IToken.tSTRING);
    }

    private static void export(Code code, int at, Rewrite rewrite) {
        boolean begins = !code.exists(at - 1) || code.is(at - 1, ";", "{", "}");
        if (!begins || (code.is(at + 1, "template") && rewrite.standard() == Standard.CPP98)) {
            return;
        }
        rewrite.drop(at, at);
        rewrite.noteAlone(Construct.MODULE, at, at);
        if (code.is(at + 1, "{") && code.partner(at + 1) != Code.NONE) {
            rewrite.drop(at + 1, at + 1);
            rewrite.drop(code.partner(at + 1), code.partner(at + 1));
        }
    }
}
