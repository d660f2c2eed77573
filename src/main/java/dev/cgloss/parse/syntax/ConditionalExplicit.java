package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** {@code explicit(bool)}. Only a literal is evaluated; {@link Modifiers} keeps any other condition in the tree. */
final class ConditionalExplicit implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("explicit");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        int end = code.parenthesesEnd(at + 1);
        if (end == Code.NONE) {
            return;
        }
        if (end == at + 3 && code.is(at + 2, "true", "false")) {
            rewrite.replace(at, end, code.is(at + 2, "true") ? IToken.t_explicit : Marker.MODIFIER, "");
            rewrite.note(Construct.EXPLICIT_LITERAL, at, end);
        } else {
            rewrite.retype(at, Marker.MODIFIER);
            rewrite.note(Construct.EXPLICIT_CONDITIONAL, at, end);
        }
    }
}
