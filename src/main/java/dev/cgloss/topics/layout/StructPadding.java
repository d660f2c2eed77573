package dev.cgloss.topics.layout;

import dev.cgloss.semantics.Layouts;
import dev.cgloss.semantics.RecordLayout;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Span;
import dev.cgloss.topics.Extents;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;

/** Finds a record with bytes that belong to no member on the chosen target. */
final class StructPadding implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTCompositeTypeSpecifier.class, this::record);
    }

    private void record(IASTCompositeTypeSpecifier body, Semantics semantics, Findings findings) {
        Type type = semantics.records().definedBy(body);
        RecordLayout layout = Layouts.of(semantics).layoutOf(type).orElse(null);
        Span span = Extents.wholeOrHead(body, semantics.paste()).orElse(null);
        // The one byte of an empty class is there for its address, not for alignment.
        if (layout == null || span == null || layout.padding() == 0 || layout.padding() == layout.size()) {
            return;
        }
        Layouts.Reordering tighter = Layouts.of(semantics).tighterOrderOf(type).orElse(null);
        Match match = findings.report(tighter != null ? "avoidable" : type.isUnion() ? "union" : "needed", span)
                .with(
                        "type",
                        body.getName() instanceof ICPPASTTemplateId id
                                ? semantics.paste().quote(id)
                                : type.toString())
                .with("size", layout.size())
                .with("alignment", layout.alignment())
                .with("padding", layout.padding());
        sayWhere(match, layout);
        if (tighter != null) {
            match.with("smaller", tighter.size());
            MemberOrder order = new MemberOrder(body, semantics.paste());
            if (order.isPlainData(tighter.members())
                    && !RecordUses.of(semantics).reliesOnOrder(type)) {
                match.fix("reorder", edits -> order.rewrite(tighter.members(), edits));
            }
        }
    }

    private void sayWhere(Match match, RecordLayout layout) {
        List<String> followers = new ArrayList<>();
        long tail = 0;
        for (RecordLayout.Gap gap : layout.gaps()) {
            RecordLayout.Field next = gap.next();
            if (next == null) {
                tail = gap.size();
            } else if (!next.name().isEmpty()) {
                followers.add(next.name());
            } else {
                followers.add(
                        next.type() + (next.kind() == RecordLayout.Kind.BIT_FIELD ? " : " + next.bitWidth() : ""));
            }
        }
        match.withList("followers", followers)
                .with("inner", layout.padding() - tail)
                .with("tail", tail)
                .withPhrase("where", followers.isEmpty() ? "tail" : tail == 0 ? "inner" : "both");
    }
}
