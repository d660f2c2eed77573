package dev.cgloss.semantics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Expands the uses of the paste's macros from first to last, so that {@code __COUNTER__} counts as a compiler's does. */
public final class MacroExpansions {
    private static final int MOST_USES = 2000;
    private static final int MOST_TOKENS = 200_000;

    private final Semantics semantics;
    private final Set<String> predefined;
    private int counter;
    private int tokensLeft = MOST_TOKENS;

    private MacroExpansions(Semantics semantics) {
        this.semantics = semantics;
        this.predefined = Arrays.stream(semantics.paste().ast().getBuiltinMacroDefinitions())
                .map(definition -> definition.getName().toString())
                .collect(Collectors.toSet());
    }

    public static List<MacroExpansion> in(Semantics semantics) {
        return Macros.of(semantics).definitions().isEmpty() ? List.of() : new MacroExpansions(semantics).all();
    }

    private List<MacroExpansion> all() {
        TokenRun code = SourceTokens.of(semantics).code();
        List<MacroExpansion> expansions = new ArrayList<>();
        int at = 0;
        while (at < code.size() && expansions.size() < MOST_USES && tokensLeft > 0) {
            SourceToken name = code.at(at);
            boolean called = code.at(at + 1).is("(");
            if (ownMacro(name.text(), name.span().start())
                    .filter(macro -> called || macro.form() == Macro.Form.OBJECT)
                    .isPresent()) {
                MacroExpander expander = new MacroExpander(this, code, at);
                expansions.add(expander.expand());
                at = expander.next();
            } else {
                counter += name.is("__COUNTER__") ? 1 : 0;
                at++;
            }
        }
        return expansions;
    }

    Optional<Macro> ownMacro(String name, int offset) {
        return Macros.of(semantics).inForce(name, offset).filter(macro -> macro.origin() == Macro.Origin.PASTE);
    }

    /** For a name that is not a macro of the paste. */
    boolean isForeignMacro(String name, int offset) {
        return predefined.contains(name)
                || Macros.of(semantics).inForce(name, offset).isPresent();
    }

    int nextCount() {
        return counter++;
    }

    int lineAt(int offset) {
        return semantics.paste().lines().lineAt(offset);
    }

    /** False once the paste has cost too much. */
    boolean spend(int tokens) {
        tokensLeft -= tokens;
        return tokensLeft > 0;
    }
}
