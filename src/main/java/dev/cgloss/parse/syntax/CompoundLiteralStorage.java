package dev.cgloss.parse.syntax;

import java.util.Set;

/** {@code (static int[]){1, 2}}. CDT reads a storage class in a type-id, but not as its first token. */
final class CompoundLiteralStorage implements Rule {
    private static final String[] STORAGE = {"static", "register", "constexpr", "thread_local", "_Thread_local"};

    @Override
    public Set<String> triggers() {
        return Set.of("(");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        if (code.is(at + 1, STORAGE)
                && code.partner(at) != Code.NONE
                && code.is(code.partner(at) + 1, "{")
                && (code.is(at - 1, "sizeof", "return")
                        || !(code.isIdentifier(at - 1) || code.is(at - 1, "for") || isParameterList(code, at)))) {
            rewrite.insertBefore(at + 1, Marker.MODIFIER, "");
            rewrite.noteOn(at, Construct.COMPOUND_LITERAL_STORAGE, at + 1, at + 1);
        }
    }

    private static boolean isParameterList(Code code, int at) {
        return code.is(at - 1, ")") && code.is(at + 1, "register");
    }
}
