package dev.cgloss.parse.syntax;

import dev.cgloss.source.Standard;
import java.util.List;
import org.eclipse.cdt.core.parser.IToken;

/** Rewrites the constructs that CDT lacks into tokens that it reads. */
public final class NewSyntax {
    private NewSyntax() {}

    public static List<IToken> rewrite(List<IToken> tokens, Standard standard, Constructs constructs) {
        return tokens;
    }
}
