package dev.cgloss.web.lens;

import dev.cgloss.lenses.Lenses;
import java.util.ArrayList;
import java.util.List;

/**
 * A lens that has something to show.
 *
 * @param id names its template, {@code lenses/<id>.html}, whose fragment {@code lens(view)} gets the view
 */
public record LensTab(String id, String title, Object view) {

    /** In the order of the tabs. */
    public static List<LensTab> allOf(Lenses lenses, ShownCode code) {
        List<LensTab> tabs = new ArrayList<>();
        if (!lenses.expressions().isEmpty() || !lenses.tokens().isEmpty()) {
            tabs.add(new LensTab(
                    "expressions", "Expressions", new ExpressionsView(lenses.expressions(), lenses.tokens(), code)));
        }
        if (!lenses.declarations().isEmpty()) {
            tabs.add(new LensTab("declarations", "Declarations", new DeclarationsView(lenses.declarations(), code)));
        }
        MemoryView memory = new MemoryView(lenses, code);
        if (!memory.isEmpty()) {
            tabs.add(new LensTab("memory", "Memory", memory));
        }
        if (lenses.trace() != null && !lenses.trace().events().isEmpty()) {
            tabs.add(new LensTab("lifetimes", "Lifetimes", LifetimesView.of(lenses.trace(), code)));
        }
        if (!lenses.macros().isEmpty()) {
            tabs.add(new LensTab("macros", "Macros", new MacrosView(lenses.macros(), code)));
        }
        if (!lenses.calls().isEmpty()) {
            tabs.add(new LensTab("calls", "Calls", new CallsView(lenses.calls(), code)));
        }
        return tabs;
    }
}
