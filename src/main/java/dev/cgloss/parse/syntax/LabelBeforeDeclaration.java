package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** CDT's C scopes miss a declaration that has a label, so the label gets an empty statement of its own. */
final class LabelBeforeDeclaration implements Rule {
    private static final String[] SPECIFIERS = ReservedWords.typeWordsAnd(
            "struct",
            "union",
            "enum",
            "const",
            "volatile",
            "static",
            "extern",
            "register",
            "auto",
            "typedef",
            "typeof");

    @Override
    public Set<String> triggers() {
        return Set.of(":");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        boolean declares = code.is(at + 1, SPECIFIERS)
                || (code.isIdentifier(at + 1) && code.isIdentifier(at + 2))
                || (code.isIdentifier(at + 1)
                        && code.is(at + 2, "*")
                        && code.isIdentifier(at + 3)
                        && code.is(at + 4, "="));
        if (declares && code.isIdentifier(at - 1) && code.is(at - 2, ";", "{", "}", ":")) {
            rewrite.insertAfter(at, IToken.tSEMI, ";");
            rewrite.note(Construct.LABEL_BEFORE_DECLARATION, at - 1, at);
        }
    }
}
