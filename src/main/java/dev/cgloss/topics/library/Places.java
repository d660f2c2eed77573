package dev.cgloss.topics.library;

import dev.cgloss.parse.Paste;
import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Expressions;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.UnusedNames;
import dev.cgloss.source.Span;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;

/** Where this family's findings go, and where they may claim an error. */
final class Places {
    private static final int MOST_LINES = 4;

    private Places() {}

    /** At a node, or at its first line if a lambda among its arguments makes it long. */
    static Match report(String variant, IASTNode node, Semantics semantics, Findings findings) {
        Paste paste = semantics.paste();
        int line = paste.lineOf(node);
        return paste.spanOf(node)
                .filter(span -> paste.lastLineOf(node) - line >= MOST_LINES)
                .map(span -> findings.report(
                        variant,
                        new Span(span.start(), paste.lines().spanOfLine(line).end())))
                .orElseGet(() -> findings.report(variant, node));
    }

    /** Whether a compiler is sure to look into the library for this code: a template may never be instantiated. */
    static boolean isAlwaysCompiled(IASTNode node) {
        return !Expressions.isUnevaluated(node)
                && Stream.iterate(node, Objects::nonNull, IASTNode::getParent).noneMatch(Places::isTemplate);
    }

    private static boolean isTemplate(IASTNode node) {
        return node instanceof ICPPASTTemplateDeclaration
                || (node instanceof ICPPASTLambdaExpression lambda
                        && lambda.getDeclarator() != null
                        && Arrays.stream(lambda.getDeclarator().getParameters())
                                .anyMatch(parameter -> Declarations.isPlaceholder(parameter.getDeclSpecifier())));
    }

    /** Reports the variant {@code too-new} wherever one of these names of {@code std} is older than its standard. */
    static void reportTooNew(Subscriptions on, Standard since, String... names) {
        on.node(ICPPASTQualifiedName.class, (name, semantics, findings) -> {
            if (semantics.standard().before(since)
                    && Callees.isQualifiedBy(name, "std")
                    && Arrays.asList(names).contains(Callees.plain(name))
                    && Names.candidates(Callees.withoutArguments(name)).isEmpty()
                    && UnusedNames.of(semantics).isUnused("experimental")) {
                findings.report("too-new", name).with("name", "std::" + Callees.plain(name));
            }
        });
    }
}
