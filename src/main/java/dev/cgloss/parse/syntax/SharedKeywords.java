package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** The keywords that both languages have, under one spelling or another. */
final class SharedKeywords implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of(
                "alignas",
                "_Alignas",
                "static_assert",
                "_Static_assert",
                "thread_local",
                "_Thread_local",
                "__thread",
                "__builtin_va_list",
                "__builtin_va_arg",
                "__builtin_offsetof",
                "__builtin_types_compatible_p",
                "__builtin_bit_cast",
                "__builtin_choose_expr",
                "__builtin_convertvector",
                "__real__",
                "__imag__",
                Directives.EMBED);
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        boolean cpp = rewrite.standard().isCpp();
        int end = code.parenthesesEnd(at + 1);
        switch (code.image(at)) {
            case "alignas", "_Alignas" -> {
                if (end != Code.NONE) {
                    rewrite.retype(at, cpp ? IToken.t_alignas : IToken.t__Alignas);
                    rewrite.note(Construct.ALIGNAS, at, end);
                }
            }
            case "static_assert", "_Static_assert" -> {
                if (end != Code.NONE) {
                    rewrite.retype(at, IToken.t_static_assert);
                    rewrite.note(Construct.STATIC_ASSERT, at, end);
                }
            }
            case "thread_local", "_Thread_local", "__thread" -> {
                rewrite.retype(at, cpp ? IToken.t_thread_local : Marker.MODIFIER);
                rewrite.note(code.is(at, "__thread") ? Construct.GNU_THREAD : Construct.THREAD_LOCAL, at, at);
            }
            case "__builtin_va_list" -> rewrite.noteUnknown(Construct.GNU_BUILTIN, at, at);
            case Directives.EMBED -> rewrite.mark(at, Construct.EMBED);
            default -> rewrite.mark(at, Construct.GNU_BUILTIN);
        }
    }
}
