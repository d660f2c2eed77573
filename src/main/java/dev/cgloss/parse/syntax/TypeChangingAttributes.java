package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IGCCToken;

/** GNU attributes that make another type out of the declared one, which CDT ignores. */
final class TypeChangingAttributes implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("vector_size", "__vector_size__", "ext_vector_type", "mode", "__mode__");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        int end = code.parenthesesEnd(at + 1);
        boolean inAttribute = code.type(code.enclosing(at) - 2) == IGCCToken.t__attribute__ || code.is(at - 2, "gnu");
        if (end != Code.NONE && inAttribute) {
            rewrite.noteUnknown(Construct.GNU_TYPE_ATTRIBUTE, at, end);
        }
    }
}
