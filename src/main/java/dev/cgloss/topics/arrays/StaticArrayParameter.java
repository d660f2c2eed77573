package dev.cgloss.topics.arrays;

import dev.cgloss.semantics.Expressions;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Parameters;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTArrayModifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;

/** Finds {@code T a[static N]}, and the calls that break its promise. */
final class StaticArrayParameter implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTDeclarator.class, this::parameter);
        on.node(IASTFunctionCallExpression.class, this::call);
    }

    private void parameter(IASTDeclarator declarator, Semantics semantics, Findings findings) {
        if (Parameters.isCertain(declarator, semantics) && Parameters.promisesLength(declarator, semantics)) {
            lengthOf(declarator).ifPresent(length -> {
                Match match = Subjects.naming(findings.report("declared", declarator), declarator)
                        .with("length", length);
                if (!semantics.standard().atLeast(Standard.C99)) {
                    match.fix(
                            "drop-static",
                            edits -> edits.replace(
                                    Parameters.bracketsOf(declarator).orElseThrow(), "[" + edits.text(length) + "]"));
                }
            });
        }
    }

    private void call(IASTFunctionCallExpression call, Semantics semantics, Findings findings) {
        if (!semantics.standard().atLeast(Standard.C99) || Expressions.isUnevaluated(call)) {
            return;
        }
        Names.referredToBy(call.getFunctionNameExpression())
                .flatMap(semantics.declarations()::declaratorOf)
                .flatMap(Parameters::listOf)
                .ifPresent(list -> {
                    for (int i = 0; i < Math.min(list.getParameters().length, call.getArguments().length); i++) {
                        IASTDeclarator parameter = list.getParameters()[i].getDeclarator();
                        if (call.getArguments()[i] instanceof IASTExpression argument
                                && Parameters.promisesLength(parameter, semantics)) {
                            argument(argument, parameter, call, semantics, findings);
                        }
                    }
                });
    }

    private void argument(
            IASTExpression argument,
            IASTDeclarator parameter,
            IASTFunctionCallExpression call,
            Semantics semantics,
            Findings findings) {
        Type promised = semantics.declarations().writtenType(parameter);
        Type given = semantics.typeOf(argument);
        long needed = promised.bound().orElse(0);
        Match match;
        if (needed > 0 && semantics.constants().isNullPointerConstant(argument)) {
            match = findings.report("null", argument);
        } else if (given.element().isSameUnqualified(promised.element())
                && given.bound().orElse(needed) < needed) {
            match = findings.report("too-short", argument)
                    .with("given", given.bound().orElseThrow());
        } else {
            return;
        }
        match.with("argument", argument)
                .with("function", call.getFunctionNameExpression())
                .with("needed", needed);
    }

    private Optional<IASTExpression> lengthOf(IASTDeclarator parameter) {
        return Parameters.bracketsOf(parameter).map(IASTArrayModifier::getConstantExpression);
    }
}
