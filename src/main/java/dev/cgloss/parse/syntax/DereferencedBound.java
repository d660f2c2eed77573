package dev.cgloss.parse.syntax;

import java.util.Set;

/** CDT takes the star of {@code int a[*p]} for that of {@code [*]}, and {@code p} for the bound. */
final class DereferencedBound implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("*");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        if (code.is(at - 1, "[", "static") && code.is(code.enclosing(at), "[") && !code.is(at + 1, "]")) {
            rewrite.retype(at, Marker.DEREFERENCE);
        }
    }
}
