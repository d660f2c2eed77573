package dev.cgloss.topics.classes;

import dev.cgloss.semantics.ConstructorDefinition;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Resolution;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorChainInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;

/** Finds {@code X() : X(…)}. */
final class DelegatingConstructor implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(
                ICPPASTFunctionDefinition.class,
                (definition, semantics, findings) -> ConstructorDefinition.of(definition, semantics)
                        .ifPresent(constructor -> constructor.entries().stream()
                                .filter(entry -> entry.target() == ConstructorDefinition.Target.OWN_CLASS)
                                .findFirst()
                                .ifPresent(entry -> report(constructor, entry.node(), semantics, findings))));
    }

    private void report(
            ConstructorDefinition constructor,
            ICPPASTConstructorChainInitializer entry,
            Semantics semantics,
            Findings findings) {
        Signature target = semantics
                .calls()
                .resolutionAt(entry)
                .flatMap(Resolution::function)
                .orElse(null);
        boolean isChecked = !DeferredChecks.isTemplated(entry);
        String variant = "delegates";
        if (isChecked && constructor.entries().size() > 1) {
            variant = "not-alone";
        } else if (isChecked
                && target != null
                && target.declaration()
                        .filter(name ->
                                Nodes.isWithin(name, constructor.definition().getDeclarator()))
                        .isPresent()) {
            variant = "itself";
        }
        Match match = Heads.report(variant, constructor, findings).with("entry", entry);
        if (target != null && target.type().isSpellable()) {
            match.withPhrase("other", "known").with("signature", target.toString());
        } else {
            match.withPhrase("other", "unknown");
        }
    }
}
