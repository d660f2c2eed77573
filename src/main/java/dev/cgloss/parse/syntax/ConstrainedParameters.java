package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** {@code template <std::integral T>} declares a type parameter, where CDT would see a value of that type. */
final class ConstrainedParameters implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("<");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        if (!code.is(at - 1, "template") && !(code.is(at - 1, "]") && LambdaHeads.begins(code, code.partner(at - 1)))) {
            return;
        }
        int end = code.angleEnd(at);
        for (int next = at + 1; next < end; next = skip(code, next)) {
            if (next == at + 1 || code.is(next - 1, ",")) {
                parameter(code, next, rewrite);
            }
        }
    }

    private static int skip(Code code, int at) {
        return Math.max(code.after(at), code.angleEnd(at) + 1);
    }

    private static void parameter(Code code, int first, Rewrite rewrite) {
        int name = code.is(first, "::") ? first + 1 : first;
        while (code.isIdentifier(name) && code.is(name + 1, "::")) {
            name += 2;
        }
        int last = code.is(name + 1, "<") ? code.angleEnd(name + 1) : name;
        if (!code.isIdentifier(name) || last == Code.NONE) {
            return;
        }
        int declared = code.is(last + 1, "...") ? last + 2 : last + 1;
        int after = code.isIdentifier(declared) ? declared + 1 : declared;
        if ((code.is(after, ",", "=") || code.angle(after) < 0)
                && (rewrite.vocabulary().isConcept(name) || (after > declared && isUsedAsType(code, declared)))) {
            rewrite.replace(first, last, IToken.t_typename, "typename");
            rewrite.note(Construct.CONSTRAINED_PARAMETER, first, last);
        }
    }

    /** For a constraint that nothing declares: whether the template goes on to use its parameter as only a type can. */
    private static boolean isUsedAsType(Code code, int declared) {
        int body = code.find(declared, "{", ";");
        int end = Math.min(code.after(body), declared + Code.REACH);
        for (int at = declared + 1; at < end; at++) {
            if (code.is(at, code.image(declared)) && !code.is(at - 1, ".", "->", "::")) {
                boolean declares = (code.isIdentifier(at + 1) && !code.is(at + 1, "requires"))
                        || code.is(at + 1, "::", "const")
                        || (code.is(at + 1, "...") && code.isIdentifier(at + 2));
                boolean beginsParameter = at < body
                        && code.is(at - 1, "(", ",")
                        && code.isIdentifier(code.enclosing(at) - 1)
                        && !code.is(code.enclosing(at) - 1, "requires")
                        && code.enclosing(at) == code.find(declared, "(")
                        && code.find(declared, "=", "(") == code.enclosing(at)
                        && code.is(at + 1, "&", "&&", "*", ")");
                if (declares || beginsParameter || code.is(at - 1, "const")) {
                    return true;
                }
            }
        }
        return false;
    }
}
