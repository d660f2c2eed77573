package dev.cgloss.parse.syntax;

import java.util.Set;

/** CDT reads C++23's static {@code operator()} and its {@code operator[]} of several parameters; this notes them. */
final class CallOperators implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("operator");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        int end = code.parenthesesEnd(at + 3);
        if (end == Code.NONE || !code.is(at + 1, "(", "[") || code.is(at - 1, ".", "->")) {
            return;
        }
        for (int before = at - 1;
                before > at - Code.REACH && code.exists(before) && !code.is(before, ";", "{", "}", "=");
                before--) {
            if (code.is(before, "static")) {
                rewrite.note(Construct.STATIC_CALL_OPERATOR, before, before);
            }
        }
        if (code.is(at + 1, "[") && !code.is(at + 4, "this")) {
            for (int next = at + 4; next < end; next = Math.max(code.after(next), code.angleEnd(next) + 1)) {
                if (code.is(next, ",")) {
                    rewrite.note(Construct.MULTIDIMENSIONAL_SUBSCRIPT, at, end);
                }
            }
        }
    }
}
