package dev.cgloss.web.lens;

import dev.cgloss.lenses.declarations.DeclaredName;
import java.util.List;

/** The declared names that fit on a page. */
public record DeclarationsView(List<DeclaredName> all, ShownCode code) {
    private static final int LISTED = 150;

    public List<DeclaredName> listed() {
        return all.subList(0, Math.min(LISTED, all.size()));
    }
}
