package dev.cgloss.parse.syntax;

import java.util.Set;

/** {@code auto(x)} and {@code auto{x}}, told from a declarator in parentheses by what stands around them. */
final class DecayCopy implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("auto");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        int end = code.is(at + 1, "(", "{") ? code.partner(at + 1) : Code.NONE;
        // After "using Name =" it begins a function type with a trailing return type.
        if (end == Code.NONE || (code.is(at - 1, "=") && code.is(at - 3, "using"))) {
            return;
        }
        boolean afterOperator =
                code.is(at - 1, "=", "return", "co_return", "co_yield", "<<", "+", "-", "*", "/", "==", "!=", "?", "!");
        boolean inList = code.is(at - 1, "(", ",", "{") && code.is(end + 1, ")", ",", "}");
        if (afterOperator || inList || code.is(end + 1, ".")) {
            rewrite.mark(at, Construct.DECAY_COPY);
        }
    }
}
