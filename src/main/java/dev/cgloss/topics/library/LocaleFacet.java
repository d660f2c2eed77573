package dev.cgloss.topics.library;

import dev.cgloss.semantics.LibraryType;
import dev.cgloss.semantics.LibraryTypes;
import dev.cgloss.semantics.Methods;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.PointerSources;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;

/** Finds a {@code std::locale} that is made with a facet of the paste's own. */
final class LocaleFacet implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        Construction.subscribe(on, this::construction);
    }

    private void construction(Construction made, Semantics semantics, Findings findings) {
        if (!made.type().is("std::locale")
                || made.arguments().size() != 2
                || !(made.arguments().get(1) instanceof IASTExpression pointer)) {
            return;
        }
        Type facet = semantics.typeOf(pointer).pointee().unqualified();
        if (LibraryTypes.of(semantics).read(facet).isPresent()) {
            facet = PointerSources.of(semantics).sourcesOf(pointer).stream()
                    .findFirst()
                    .map(source -> semantics.typeOf(source).pointee())
                    .orElse(facet);
        }
        boolean isOwn = facet.isClass()
                ? LibraryTypes.of(semantics).read(facet).isEmpty()
                : facet.isOpaque()
                        && facet.isSpellable()
                        && Stream.of("std::", "boost::", "codecvt").noneMatch(facet.toString()::startsWith);
        if (!isOwn) {
            return;
        }
        Optional<LibraryType> replaced = standardFacetBehind(facet, semantics);
        Match match = made.report(replaced.isPresent() ? "replaces" : "installs", semantics, findings)
                .with("facet", facet)
                .with("original", made.arguments().get(0));
        replaced.ifPresent(base -> match.with("replaced", base.spelling()));
    }

    /** The library's facet whose place it takes: the one that it derives from, unless it has an {@code id} itself. */
    private static Optional<LibraryType> standardFacetBehind(Type facet, Semantics semantics) {
        for (Type ancestor : Methods.of(semantics).hierarchyOf(facet)) {
            Optional<LibraryType> standard = LibraryTypes.of(semantics).read(ancestor);
            boolean hasId = semantics.records().definitionOf(ancestor).stream()
                    .flatMap(body -> Nodes.within(body, IASTDeclarator.class).stream())
                    .anyMatch(member -> Names.declaredBy(member).toString().equals("id"));
            if (hasId || standard.isPresent()) {
                return standard.filter(base -> !base.is("std::locale::facet", "std::ctype_base"));
            }
        }
        return Optional.empty();
    }
}
