package dev.cgloss.parse.syntax;

import java.util.Set;

/** Notes {@code .x{1}}, for which CDT's tree is the same as for {@code .x = {1}}. */
final class BracedDesignators implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of(".");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        if (code.is(at - 1, "{", ",")
                && code.isIdentifier(at + 1)
                && code.is(at + 2, "{")
                && code.partner(at + 2) != Code.NONE) {
            rewrite.note(Construct.BRACED_DESIGNATOR, at, code.partner(at + 2));
        }
    }
}
