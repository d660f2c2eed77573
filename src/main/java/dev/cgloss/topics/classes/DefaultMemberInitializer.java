package dev.cgloss.topics.classes;

import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Records;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Extents;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;

/** Finds {@code T m = x;} and {@code T m{x};} on a non-static member. */
final class DefaultMemberInitializer implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTCompositeTypeSpecifier.class, this::members);
    }

    private void members(IASTCompositeTypeSpecifier body, Semantics semantics, Findings findings) {
        Type owner = semantics.records().definedBy(body);
        for (Records.Member member : semantics.records().visibleMembersOf(owner)) {
            IASTDeclarator declarator = member.declarator();
            IASTInitializerClause value = declarator == null
                    ? null
                    : Declarations.initializerOf(declarator).orElse(null);
            if (declarator != null && value != null && !semantics.paste().isSynthetic(declarator)) {
                Match match = Extents.wholeOrHead(declarator, semantics.paste())
                        .map(span -> findings.report("default", span))
                        .orElse(null);
                if (match != null) {
                    Heads.withOwner(match, owner, semantics)
                            .with("name", member.name())
                            .with("value", value);
                }
            }
        }
    }
}
