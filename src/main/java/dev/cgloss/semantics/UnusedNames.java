package dev.cgloss.semantics;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorMacroDefinition;

/** Names that a fix can introduce without hiding or clashing with anything in the paste. */
public final class UnusedNames {
    private final Set<String> used = new HashSet<>();

    private UnusedNames(Semantics semantics) {
        semantics.paste().tokens().pasted().forEach(token -> used.add(token.getImage()));
        for (IASTPreprocessorMacroDefinition macro : semantics.paste().ast().getMacroDefinitions()) {
            used.add(macro.getName().toString());
        }
    }

    public static UnusedNames of(Semantics semantics) {
        return semantics.subject(UnusedNames.class, UnusedNames::new);
    }

    public boolean isUnused(String name) {
        return !used.contains(name);
    }

    /** The name itself if it is free, else with a number after it. */
    public String like(String name) {
        String candidate = name;
        for (int number = 2; !isUnused(candidate); number++) {
            candidate = name + number;
        }
        return candidate;
    }
}
