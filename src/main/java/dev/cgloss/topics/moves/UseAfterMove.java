package dev.cgloss.topics.moves;

import dev.cgloss.semantics.Move;
import dev.cgloss.semantics.MovedFrom;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Place;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Traits;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;

/** Finds a use of an object that has been moved from. */
final class UseAfterMove implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTTranslationUnit.class, this::paste);
    }

    /** A use that several moves reach is reported once, for the last of them. */
    private void paste(IASTTranslationUnit unit, Semantics semantics, Findings findings) {
        Map<IASTExpression, Runnable> reports = new LinkedHashMap<>();
        for (IASTNode node : semantics.nodes()) {
            Move.at(node, semantics).ifPresent(move -> {
                for (MovedFrom.Use use : MovedFrom.usesAfter(move, semantics)) {
                    Runnable report = () -> report(move, use, semantics, findings);
                    reports.merge(
                            use.mention(),
                            report,
                            (first, later) -> use.timing() == MovedFrom.Timing.NEXT_PASS ? first : later);
                }
            });
        }
        reports.values().forEach(Runnable::run);
    }

    private void report(Move move, MovedFrom.Use use, Semantics semantics, Findings findings) {
        boolean isCertain = move.empties(semantics).isYes();
        String variant = variantOf(move, use, isCertain, semantics);
        Match match = findings.report(variant, use.mention())
                .with("name", move.operand())
                .with("line", semantics.paste().lineOf(move.call()))
                .withPhrase("moved", isCertain ? "was-moved" : "was-offered");
        Type type = semantics.typeOf(move.operand()).unqualified();
        boolean takesCopy = move.fate() == Move.Fate.CONSTRUCTS || move.fate() == Move.Fate.ASSIGNS;
        if (takesCopy && Traits.of(semantics).isCopyConstructible(type).isYes() && !holdsMoveOnly(type, semantics)) {
            match.fix("copy", edits -> Wording.unwrap(move, edits));
        }
    }

    /** A container claims to be copyable whatever its elements are. */
    private boolean holdsMoveOnly(Type type, Semantics semantics) {
        return Stream.of(type.argument(0), type.argument(1))
                .anyMatch(part -> part.isClass()
                        && (Traits.of(semantics).isCopyConstructible(part).isNo() || holdsMoveOnly(part, semantics)));
    }

    private String variantOf(Move move, MovedFrom.Use use, boolean isCertain, Semantics semantics) {
        if (use.timing() == MovedFrom.Timing.UNORDERED) {
            return isCertain ? "same-call" : "same-call-unseen";
        } else if (use.timing() == MovedFrom.Timing.NEXT_PASS) {
            return "next-pass";
        }
        Type type = semantics.typeOf(move.operand());
        if (!isCertain || !(type.isNamed("std::unique_ptr") || type.isNamed("std::shared_ptr"))) {
            return "used";
        }
        boolean isDereferenced = !Place.of(use.mention(), semantics).equals(Place.of(move.operand(), semantics))
                || (Nodes.user(use.mention()) instanceof IASTFieldReference method && method.isPointerDereference());
        if (!isDereferenced) {
            return "null-pointer";
        }
        return use.timing() == MovedFrom.Timing.AFTER ? "dereferenced" : "used";
    }
}
