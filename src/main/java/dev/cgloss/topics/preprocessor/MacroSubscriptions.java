package dev.cgloss.topics.preprocessor;

import dev.cgloss.semantics.Macro;
import dev.cgloss.semantics.MacroUse;
import dev.cgloss.semantics.Macros;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import java.util.function.Function;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;

/** Hands a matcher the macros of the token view, which also has the definitions that CDT's tree leaves out. */
record MacroSubscriptions(Subscriptions on) {

    void definition(Subscriptions.Handler<Macro> handler) {
        each(Macros::definitions, handler);
    }

    /** Only uses that the preprocessor does expand. */
    void use(Subscriptions.Handler<MacroUse> handler) {
        each(macros -> macros.uses().stream().filter(MacroUse::isExpanded).toList(), handler);
    }

    private <T> void each(Function<Macros, List<T>> items, Subscriptions.Handler<T> handler) {
        on.node(
                IASTTranslationUnit.class,
                (unit, semantics, findings) ->
                        items.apply(Macros.of(semantics)).forEach(item -> handler.match(item, semantics, findings)));
    }
}
