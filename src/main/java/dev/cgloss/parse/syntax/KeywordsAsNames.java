package dev.cgloss.parse.syntax;

import dev.cgloss.source.Standard;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.parser.IToken;

/** Lets a paste declare a word that was not always a keyword. No later rule then sees the word. */
final class KeywordsAsNames implements Rule {
    @Override
    public Set<String> triggers() {
        return Stream.concat(ReservedWords.LATE_IN_C.keySet().stream(), ReservedWords.LATE_IN_CPP.keySet().stream())
                .collect(Collectors.toSet());
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        Standard since =
                (rewrite.standard().isCpp() ? ReservedWords.LATE_IN_CPP : ReservedWords.LATE_IN_C).get(code.image(at));
        if (since == null) {
            return;
        }
        boolean reserved = rewrite.standard().atLeast(since);
        if ((!reserved || code.isIdentifier(at)) && rewrite.vocabulary().isOwnName(code.image(at))) {
            rewrite.retype(at, IToken.tIDENTIFIER);
            if (reserved) {
                rewrite.note(Construct.KEYWORD_AS_NAME, at, at);
            }
        }
    }
}
