package dev.cgloss.topics.initialization;

import dev.cgloss.semantics.Aggregates;
import dev.cgloss.semantics.Designation;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.jspecify.annotations.Nullable;

/** Finds {@code .m = x} and {@code .m{x}} in a braced list. */
final class DesignatedInitializer implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTInitializerList.class, this::list);
    }

    private void list(IASTInitializerList list, Semantics semantics, Findings findings) {
        for (Designation designation : Designation.allIn(list)) {
            if (designation.steps().stream().allMatch(step -> step.member() == null)
                    || ListWording.usesColon(designation, semantics)) {
                continue;
            }
            Type type = semantics.bracedLists().targetOf(list);
            String variant = variantOf(designation.steps().get(0).member(), list, type, semantics);
            Type owner = Aggregates.of(semantics).isAggregate(type).isNo() && variant.equals("named")
                    ? Type.UNKNOWN
                    : type.innermostElement();
            Match match = ListWording.report(variant, designation.clause(), owner, semantics, findings)
                    .with(
                            "member",
                            designation.steps().stream()
                                    .map(step -> step.member() != null
                                            ? "." + step.member()
                                            : semantics.paste().quote(step.node()))
                                    .collect(Collectors.joining()))
                    .with("value", designation.value());
            if (semantics.standard() == Standard.C89 || semantics.standard().before(Standard.CPP20)) {
                ListWording.offerPositional(match, designation, semantics);
            }
        }
    }

    private String variantOf(@Nullable String member, IASTInitializerList list, Type type, Semantics semantics) {
        if (member == null
                || !semantics.records().isFullyVisible(type)
                || semantics.declarations().isFromLibrary(type.composite().orElseThrow())
                || !ListWording.mustFit(list, semantics)) {
            return "named";
        } else if (Aggregates.of(semantics).obstaclesIn(type).stream()
                .anyMatch(obstacle -> obstacle.reason() == Aggregates.Reason.CONSTRUCTOR)) {
            return "constructor";
        }
        // An unseen macro may rename a member; a declaration without a name may bring some in.
        boolean mayHaveMore = !semantics.records().basesOf(type).isEmpty()
                || Arrays.stream(semantics
                                .records()
                                .definitionOf(type)
                                .orElseThrow()
                                .getMembers())
                        .anyMatch(declared -> declared instanceof IASTSimpleDeclaration simple
                                && simple.getDeclarators().length == 0);
        return semantics.bracedLists().designatableIn(type).contains(member) || mayHaveMore
                ? "named"
                : "no-such-member";
    }
}
