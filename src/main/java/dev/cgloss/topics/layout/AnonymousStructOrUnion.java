package dev.cgloss.topics.layout;

import dev.cgloss.semantics.Records;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Extents;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;

/** Finds a struct or union with neither a tag nor a declarator, whose members belong to the scope around it. */
final class AnonymousStructOrUnion implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTSimpleDeclaration.class, this::declaration);
    }

    private void declaration(IASTSimpleDeclaration declaration, Semantics semantics, Findings findings) {
        IASTCompositeTypeSpecifier body = Records.anonymousBodyOf(declaration).orElse(null);
        if (body == null || semantics.paste().isSynthetic(body)) {
            return;
        }
        boolean isUnion = body.getKey() == IASTCompositeTypeSpecifier.k_union;
        Optional<IASTCompositeTypeSpecifier> owner = namedOwnerOf(declaration);
        if (owner.isEmpty() && !(isUnion && semantics.isCpp())) {
            return;
        }
        List<String> names = namesIn(body, semantics).toList();
        Extents.wholeOrHead(body, semantics.paste())
                .ifPresent(span -> findings.report(owner.isEmpty() ? "variable" : isUnion ? "union" : "struct", span)
                        .withList("names", names)
                        .withPhrase(
                                "members",
                                names.isEmpty() || semantics.paste().isIncomplete(body) ? "unseen" : "listed")
                        .with("type", owner.map(semantics.records()::definedBy).orElse(Type.UNKNOWN))
                        .withPhrase(
                                "owner",
                                owner.filter(outer -> isNamed(outer, semantics)).isPresent() ? "named" : "unnamed"));
    }

    private boolean isNamed(IASTCompositeTypeSpecifier body, Semantics semantics) {
        return !semantics.paste().isSynthetic(body)
                && !semantics.records().definedBy(body).toString().startsWith("(");
    }

    /** The nearest record around it that is not anonymous itself, or else the outermost. */
    private Optional<IASTCompositeTypeSpecifier> namedOwnerOf(IASTSimpleDeclaration declaration) {
        if (!(declaration.getParent() instanceof IASTCompositeTypeSpecifier outer)) {
            return Optional.empty();
        }
        return outer.getParent() instanceof IASTSimpleDeclaration around
                        && Records.anonymousBodyOf(around).isPresent()
                ? namedOwnerOf(around).or(() -> Optional.of(outer))
                : Optional.of(outer);
    }

    private Stream<String> namesIn(IASTCompositeTypeSpecifier body, Semantics semantics) {
        return semantics.records().visibleMembersOf(semantics.records().definedBy(body)).stream()
                .filter(member -> !member.isUnnamedBitField())
                .flatMap(member -> Records.anonymousBodyOf(member.declaration())
                        .map(nested -> namesIn(nested, semantics))
                        .orElseGet(() -> Stream.of(member.name())));
    }
}
