package dev.cgloss.topics.library;

import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Expressions;
import dev.cgloss.semantics.Mentions;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;

/** Tells that a local container or wrapper has had nothing put in it. */
final class Emptiness {
    private Emptiness() {}

    /** Whether it was declared without a value, and only the given members have been used on it since. */
    static boolean isStillEmpty(IASTExpression use, Set<String> harmlessMembers, Semantics semantics) {
        return !Expressions.isUnevaluated(use)
                && Mentions.of(semantics)
                        .untouchedLocal(use, mention -> harmlessMembers.contains(Callees.memberUsedOn(mention)))
                        .filter(local -> Nodes.initializerOf(local).stream()
                                .flatMap(initializer -> Nodes.valuesOf(initializer).stream())
                                .allMatch(value -> meansNothing(
                                        value, semantics.declarations().typeOf(local), semantics)))
                        .isPresent();
    }

    private static boolean meansNothing(IASTInitializerClause value, Type holder, Semantics semantics) {
        Type type = value instanceof IASTExpression expression ? semantics.typeOf(expression) : Type.UNKNOWN;
        return (holder.isNamed("std::optional") && type.isNamed("std::nullopt_t"))
                || (holder.isNamed("std::function") && type.is(Builtin.NULLPTR));
    }
}
