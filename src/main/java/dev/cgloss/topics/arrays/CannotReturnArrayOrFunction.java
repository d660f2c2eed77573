package dev.cgloss.topics.arrays;

import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Parameters;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTStandardFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.parser.IToken;

/** Finds a function type whose result is an array or a function. */
final class CannotReturnArrayOrFunction implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTFunctionDeclarator.class, this::function);
    }

    private void function(IASTFunctionDeclarator function, Semantics semantics, Findings findings) {
        if (function.getParent() instanceof ICPPASTLambdaExpression || mayBeMacroCall(function, semantics)) {
            return;
        }
        Type type = semantics.declarations().writtenType(function).withoutReference();
        while (type.isPointer() || type.isArray()) {
            type = type.isPointer() ? type.pointee() : type.element();
        }
        Type result = type.result();
        if (!(result.isArray() || result.isFunction()) || result.alias() != null) {
            return;
        }
        Match match = findings.report(result.isArray() ? "array" : "function", Declarations.outermost(function));
        Subjects.naming(
                        match,
                        Parameters.listOf(function).isPresent()
                                ? Names.declaredBy(function).toString()
                                : "")
                .with("result", result)
                .with("pointer", result.pointer());
        if (result.isFunction() && function.getNestedDeclarator() == null && !hasTrailingResult(function)) {
            match.fix("return-pointer", edits -> {
                boolean isBare = semantics
                        .paste()
                        .tokens()
                        .before(function)
                        .filter(t -> t.getType() == IToken.tLPAREN)
                        .isEmpty();
                if (!Declarations.isOutermost(function) && isBare) {
                    edits.insertBefore(function, "(*").insertAfter(function, ")");
                } else {
                    edits.insertBefore(function, "*");
                }
            });
        }
    }

    /** {@code void (EXPORT(name))(int)} declares an ordinary function if {@code EXPORT} is a macro that cgloss lacks. */
    private boolean mayBeMacroCall(IASTFunctionDeclarator function, Semantics semantics) {
        return !Declarations.isOutermost(function)
                ? !(function instanceof IASTStandardFunctionDeclarator list)
                        || Arrays.stream(list.getParameters())
                                .anyMatch(parameter -> Names.declaredBy(parameter.getDeclarator())
                                                .toString()
                                                .isEmpty()
                                        && !semantics
                                                .declarations()
                                                .typeOf(parameter.getDeclarator())
                                                .isKnown())
                : Nodes.within(function, IASTFunctionDeclarator.class).stream()
                        .anyMatch(inner -> !inner.equals(function)
                                && Declarations.outermost(inner).equals(function));
    }

    private boolean hasTrailingResult(IASTFunctionDeclarator function) {
        return function instanceof ICPPASTFunctionDeclarator cpp && cpp.getTrailingReturnType() != null;
    }
}
