package dev.cgloss.lenses;

import dev.cgloss.lenses.declarations.DeclaredName;
import java.util.List;

/** What each lens shows of a paste. The component names are fields of the public JSON. */
public record Lenses(List<DeclaredName> declarations) {
    public static final Lenses NONE = new Lenses(List.of());
}
