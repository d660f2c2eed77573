package dev.cgloss.topics.library;

import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Expressions;
import dev.cgloss.semantics.LibraryType;
import dev.cgloss.semantics.LibraryTypes;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Traits;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTArraySubscriptExpression;

/** Finds {@code m[k]} on a map, which inserts the key if it is missing. */
final class MapSubscript implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTArraySubscriptExpression.class, this::subscript);
    }

    private void subscript(ICPPASTArraySubscriptExpression subscript, Semantics semantics, Findings findings) {
        IASTExpression object = subscript.getArrayExpression();
        IASTInitializerClause key = subscript.getArgument();
        LibraryType map = LibraryTypes.of(semantics)
                .valueOf(object)
                .filter(LibraryType::hasOneValuePerKey)
                .orElse(null);
        if (map == null || key == null || Expressions.isUnevaluated(subscript)) {
            return;
        }
        Type value = map.argument(1);
        IASTBinaryExpression assignment = Nodes.user(subscript) instanceof IASTBinaryExpression binary
                        && binary.getOperator() == IASTBinaryExpression.op_assign
                        && Nodes.bare(binary.getOperand1()).equals(subscript)
                ? binary
                : null;
        boolean isConst = semantics.typeOf(object).isConst();
        boolean lacksDefault = (value.isNamed("std::reference_wrapper")
                        || (value.isClass()
                                && LibraryTypes.of(semantics).read(value).isEmpty()))
                && Traits.of(semantics).isDefaultConstructible(value).isNo();
        if ((isConst || lacksDefault) && !Places.isAlwaysCompiled(subscript)) {
            return;
        }
        String variant = isConst ? "const-map" : lacksDefault ? "no-default" : assignment != null ? "assign" : "access";
        Match match = findings.report(variant, subscript)
                .with("map", object)
                .with("key", key)
                .with("value", value)
                .withPhrase("fresh", freshValueOf(value));
        if ((isConst || lacksDefault) && assignment == null) {
            match.fix("at", edits -> edits.replace(subscript, edits.text(object) + ".at(" + edits.text(key) + ")"));
        } else if (!isConst
                && lacksDefault
                && assignment != null
                && assignment.getParent() instanceof IASTExpressionStatement
                && assignment.getOperand2() != null) {
            match.fix(
                    "insert-or-assign",
                    edits -> edits.replace(
                            assignment,
                            "%s.insert_or_assign(%s, %s)"
                                    .formatted(
                                            edits.text(object),
                                            edits.text(key),
                                            edits.text(assignment.getOperand2()))));
        }
    }

    private static String freshValueOf(Type value) {
        if (value.is(Builtin.BOOL)) {
            return "falsehood";
        } else if (value.isArithmetic()) {
            return "zero";
        }
        return value.isPointer() ? "pointer" : value.isSpellable() ? "object" : "unknown";
    }
}
