package dev.cgloss.parse.syntax;

import java.util.Set;

/** {@code void f(this Self& self)}. The parameter stays, so CDT's matching of arguments is off by one. */
final class ExplicitObjectParameter implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("this");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        if (code.is(at - 1, "(")
                && (code.isIdentifier(at + 1)
                        || code.is(at + 1, "auto", "const", "volatile", "typename", "decltype", "::", "int"))) {
            rewrite.retype(at, Marker.MODIFIER);
            rewrite.note(Construct.EXPLICIT_OBJECT_PARAMETER, at, at);
        }
    }
}
