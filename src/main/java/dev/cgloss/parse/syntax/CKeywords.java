package dev.cgloss.parse.syntax;

import dev.cgloss.source.Standard;
import java.util.Set;
import org.eclipse.cdt.core.parser.IGCCToken;
import org.eclipse.cdt.core.parser.IToken;

/** C's keywords that need nothing but another token type. */
final class CKeywords implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of(
                "_Generic",
                "_Noreturn",
                "alignof",
                "bool",
                "true",
                "false",
                "nullptr",
                "typeof_unqual",
                "__typeof_unqual__");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        // Before C23 these three come from <stdbool.h>, which the library model stands for.
        if (code.is(at, "bool", "true", "false") && rewrite.standard().before(Standard.C23)) {
            return;
        }
        switch (code.image(at)) {
            case "_Generic" -> rewrite.mark(at, Construct.GENERIC_SELECTION);
            case "_Noreturn" -> {
                rewrite.retype(at, Marker.MODIFIER);
                rewrite.note(Construct.NORETURN, at, at);
            }
            case "alignof" -> rewrite.retype(at, IToken.t__Alignof);
            case "bool" -> {
                rewrite.retype(at, IToken.t__Bool);
                rewrite.note(Construct.C_BOOL, at, at);
            }
            case "true", "false" -> {
                rewrite.mark(at, Construct.C_BOOL_LITERAL);
                rewrite.note(Construct.C_BOOL_LITERAL, at, at);
            }
            case "nullptr" -> {
                rewrite.mark(at, Construct.C_NULLPTR);
                rewrite.noteUnknown(Construct.C_NULLPTR, at, at);
            }
            default -> {
                rewrite.retype(at, IGCCToken.t_typeof);
                rewrite.noteUnknown(Construct.TYPEOF_UNQUAL, at, at);
            }
        }
    }
}
