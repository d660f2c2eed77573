package dev.cgloss.parse.syntax;

import java.util.Set;

/** CDT throws when it types {@code new auto{x}}, so it gets no node of CDT's. */
final class BracedNewAuto implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("new");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        int auto = code.is(at + 1, "(") ? code.after(at + 1) : at + 1;
        while (code.is(auto, "const", "volatile")) {
            auto++;
        }
        if (code.is(auto, "auto") && code.is(auto + 1, "{")) {
            rewrite.replace(code.is(at - 1, "::") ? at - 1 : at, auto, Marker.of(Construct.BRACED_NEW_AUTO), "new");
        }
    }
}
