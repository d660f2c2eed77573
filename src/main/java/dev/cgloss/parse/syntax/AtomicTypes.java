package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IGCCToken;

/** {@code _Atomic int} and {@code _Atomic(int)}. The tree shows the plain type, the second as a {@code typeof}. */
final class AtomicTypes implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("_Atomic");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        int end = code.parenthesesEnd(at + 1);
        if (end != Code.NONE) {
            rewrite.retype(at, IGCCToken.t_typeof);
        } else if (code.is(at - 1, "*", "[") || (code.is(at - 2, "*") && code.is(at - 1, "const", "volatile"))) {
            rewrite.drop(at, at);
        } else {
            rewrite.retype(at, Marker.MODIFIER);
        }
        rewrite.noteUnknown(Construct.ATOMIC, at, Math.max(at, end));
    }
}
