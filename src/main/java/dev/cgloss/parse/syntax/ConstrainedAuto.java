package dev.cgloss.parse.syntax;

import java.util.Locale;
import java.util.Set;

/** {@code std::integral auto}: the constraint changes no type, so it is set aside. */
final class ConstrainedAuto implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("auto");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        int last = code.is(at - 2, "decltype") ? at - 3 : at - 1;
        int name = code.angle(last) < 0 ? code.angleStart(last) - 1 : last;
        if (!code.isIdentifier(name) || rewrite.isChanged(name)) {
            return;
        }
        int first = name;
        while (code.is(first - 1, "::")) {
            first -= code.isIdentifier(first - 2) && !rewrite.isChanged(first - 2) ? 2 : 1;
        }
        boolean endsRequiresClause = code.is(first - 1, "requires", "&&", "||", "and", "or")
                || (code.is(first, "::") && code.angle(first - 1) < 0);
        boolean endsUnterminatedLine = code.is(first - 1, "=", "<<", "return");
        if (!endsRequiresClause
                && !endsUnterminatedLine
                && (rewrite.vocabulary().isConcept(name) || couldBeConcept(code, name, at))) {
            rewrite.replace(first, last, Marker.MODIFIER, "");
            rewrite.note(Construct.CONSTRAINED_AUTO, first, last);
        }
    }

    /** A word in capitals is more likely a macro from a header that we have not seen. */
    private static boolean couldBeConcept(Code code, int name, int auto) {
        String word = code.image(name);
        return !word.equals(word.toUpperCase(Locale.ROOT)) && !word.startsWith("__") && !code.is(auto + 1, "(", "{");
    }
}
