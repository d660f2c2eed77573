package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** A concept becomes a {@code constexpr bool} variable template, as the library model's concepts are. */
final class ConceptDefinitions implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("concept");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        if (code.isIdentifier(at + 1) && code.is(at + 2, "=", "[")) {
            rewrite.insertBefore(at, IToken.t_constexpr, "constexpr");
            rewrite.retype(at, IToken.t_bool);
            rewrite.note(Construct.CONCEPT, at, at);
        }
    }
}
