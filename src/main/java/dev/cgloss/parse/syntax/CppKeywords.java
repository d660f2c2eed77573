package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** C++20's keywords and operators that need nothing but another token type. */
final class CppKeywords implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("consteval", "constinit", "co_await", "co_yield", "co_return", "requires", "<=>");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        switch (code.image(at)) {
            case "consteval" -> {
                rewrite.retype(at, IToken.t_constexpr);
                rewrite.note(Construct.CONSTEVAL, at, at);
            }
            case "constinit" -> {
                rewrite.retype(at, Marker.MODIFIER);
                rewrite.note(Construct.CONSTINIT, at, at);
            }
            case "co_await" -> {
                if (code.is(at - 1, "operator")) {
                    rewrite.replace(at - 1, at, IToken.tIDENTIFIER, "operator co_await");
                } else {
                    rewrite.mark(at, Construct.CO_AWAIT);
                }
            }
            case "co_yield" -> rewrite.mark(at, Construct.CO_YIELD);
            case "co_return" -> rewrite.mark(at, Construct.CO_RETURN);
            case "requires" -> rewrite.mark(at, Construct.REQUIRES_CLAUSE);
            default -> rewrite.note(Construct.THREE_WAY_COMPARISON, at, at);
        }
    }
}
