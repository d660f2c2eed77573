package dev.cgloss.topics.layout;

import dev.cgloss.parse.Paste;
import dev.cgloss.semantics.Records;
import dev.cgloss.source.Span;
import dev.cgloss.topics.Edits;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTEnumerationSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;

/** Rewrites a record's members in another order, each with the comment at the end of its line. */
record MemberOrder(IASTCompositeTypeSpecifier body, Paste paste) {
    /**
     * Whether it holds public data alone. A constructor, a default value, a nested type or an access label could each
     * depend on the order.
     */
    boolean isPlainData(List<Records.Member> members) {
        return members.stream().map(Records.Member::declaration).distinct().count() == body.getMembers().length
                && members.stream()
                        .allMatch(member -> !member.hasDefaultInitializer()
                                && !(member.declaration().getDeclSpecifier() instanceof IASTEnumerationSpecifier)
                                && !(member.declaration().getDeclSpecifier()
                                                instanceof IASTCompositeTypeSpecifier nested
                                        && nested.getName().getSimpleID().length > 0));
    }

    void rewrite(List<Records.Member> order, Edits edits) {
        List<IASTSimpleDeclaration> wanted =
                order.stream().map(Records.Member::declaration).distinct().toList();
        List<IASTNode> declared = wanted.stream()
                .flatMap(declaration -> Arrays.<IASTNode>stream(declaration.getDeclarators()))
                .toList();
        if (!declared.equals(order.stream()
                .map(Records.Member::declarator)
                .filter(Objects::nonNull)
                .toList())) {
            // The new order would split a declaration such as `char c, *p;`.
            edits.giveUp();
            return;
        }
        IASTDeclaration[] current = body.getMembers();
        int previousEnd = paste.text().indexOf('{', edits.editable(body).start()) + 1;
        for (int i = 0; i < current.length; i++) {
            Span place = withComment(current[i], edits);
            // A comment on a line of its own, or a directive, would end up beside the wrong member.
            if (place.start() < previousEnd
                    || !paste.text().substring(previousEnd, place.start()).isBlank()) {
                edits.giveUp();
                return;
            }
            previousEnd = place.end();
            String text = withComment(wanted.get(i), edits).in(paste.text());
            edits.replace(place, text.contains("//") && !restOfLine(place).isBlank() ? text + "\n" : text);
        }
    }

    private Span withComment(IASTNode declaration, Edits edits) {
        Span span = edits.editable(declaration);
        String rest = restOfLine(span).stripTrailing();
        boolean isComment = rest.strip().startsWith("//")
                || (rest.strip().startsWith("/*") && rest.indexOf("*/") == rest.length() - 2);
        return isComment ? new Span(span.start(), span.end() + rest.length()) : span;
    }

    private String restOfLine(Span span) {
        Span line = paste.lines().spanOfLine(paste.lines().lineAt(span.end()));
        return paste.text().substring(span.end(), Math.max(span.end(), line.end()));
    }
}
