package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** A label that no statement follows gets an empty one. */
final class LabelAtBlockEnd implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of(":");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        if (code.is(at + 1, "}") && code.isIdentifier(at - 1) && code.is(at - 2, ";", "{", "}", ":")) {
            rewrite.insertAfter(at, IToken.tSEMI, ";");
            rewrite.note(Construct.LABEL_AT_BLOCK_END, at - 1, at);
        }
    }
}
