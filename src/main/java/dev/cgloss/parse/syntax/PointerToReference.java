package dev.cgloss.parse.syntax;

import java.util.Set;

/**
 * Turns {@code int &*p} into {@code int &(*p)}, which CDT reads, so that the reader can be told why it is illegal. After
 * anything but a type's keyword it could be an expression.
 */
final class PointerToReference implements Rule {
    private static final String[] TYPE_WORDS = ReservedWords.typeWordsAnd();

    @Override
    public Set<String> triggers() {
        return Set.of("&", "&&");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        if (!code.is(at - 1, TYPE_WORDS) || !code.is(at + 1, "*")) {
            return;
        }
        int name = code.is(at + 2, "const") ? at + 3 : at + 2;
        if (code.isIdentifier(name) && !code.is(name + 1, "[", "(", "::")) {
            ImpossibleResults.parenthesize(at + 1, name, rewrite);
        }
    }
}
