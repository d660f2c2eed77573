package dev.cgloss.parse.syntax;

import java.util.Set;

/** The braces of {@code a = {1, 2};} and {@code f({1, 2})} in C, which has neither, read so that a topic can say so. */
final class BracedValues implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("{");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        int end = code.partner(at);
        if (end == Code.NONE) {
            return;
        }
        boolean isAssigned = code.is(at - 1, "=") && code.is(end + 1, ";") && isTarget(code, at - 2);
        boolean isArgument = code.is(at - 1, "(", ",")
                && code.is(code.enclosing(at), "(")
                && code.isIdentifier(code.enclosing(at) - 1)
                && code.find(at + 1, ",") != Code.NONE
                && !code.is(end - 1, ";", "}");
        if (isAssigned || isArgument) {
            rewrite.mark(at, Construct.BRACED_VALUE);
        }
    }

    /** Whether the name cannot be a declarator, as it is in {@code struct { int n; } name = {1};}. */
    private static boolean isTarget(Code code, int last) {
        int name = last;
        while (code.is(name, "]") && code.partner(name) != Code.NONE) {
            name = code.partner(name) - 1;
        }
        int opener = code.partner(name - 1);
        return code.isIdentifier(name)
                && (name == 0
                        || code.is(name - 1, ";", "{", ".", "->")
                        || endsStatementHead(code, name - 1)
                        || (code.is(name - 1, "}") && endsStatementHead(code, opener - 1)));
    }

    private static boolean endsStatementHead(Code code, int at) {
        return code.is(at, "else")
                || (code.is(at, ")") && code.is(code.partner(at) - 1, "if", "for", "while", "switch"));
    }
}
