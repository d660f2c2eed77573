package dev.cgloss.topics.templates;

import dev.cgloss.parse.syntax.Construct;
import dev.cgloss.parse.syntax.Constructs;
import dev.cgloss.parse.syntax.OpaqueExpression;
import dev.cgloss.semantics.Call;
import dev.cgloss.semantics.ConstantExpressions;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.Expressions;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Storage;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;

/** Finds {@code consteval} functions, and the calls that give one a run-time value. */
final class ConstevalFunction implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTTranslationUnit.class, this::paste);
    }

    private void paste(IASTTranslationUnit unit, Semantics semantics, Findings findings) {
        if (semantics.paste().constructs().spansOf(Construct.CONSTEVAL).isEmpty()) {
            return;
        }
        for (IASTNode node : semantics.nodes()) {
            if (node instanceof ICPPASTFunctionDeclarator function) {
                CompileTimeFunction.declaredBy(function, semantics)
                        .filter(CompileTimeFunction::isConsteval)
                        .ifPresent(found -> findings.report("declaration", found.head())
                                .with("name", found.name())
                                .withPhrase("role", found.role()));
            } else if (node instanceof IASTExpression || node instanceof IASTDeclarator) {
                semantics.calls().at(node).ifPresent(call -> call(call, semantics, findings));
            }
        }
    }

    private void call(Call call, Semantics semantics, Findings findings) {
        if (call.function() == null
                || !semantics.paste().constructs().has(Construct.CONSTEVAL, call.function())
                || mayPutOffEvaluation(call.node(), semantics)) {
            return;
        }
        List<Type> parameters = call.type().parameters();
        IntStream.range(0, Math.min(parameters.size(), call.arguments().size()))
                .filter(i -> parameters.get(i).isScalar() && call.arguments().get(i) instanceof IASTExpression)
                .mapToObj(i -> ConstantExpressions.of(semantics)
                        .judge((IASTExpression) call.arguments().get(i))
                        .culprit())
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(culprit -> findings.report("run-time-argument", call.node())
                        .with("name", call.name())
                        .with("culprit", culprit));
    }

    /** In these places the call need not be a constant by itself, or the code around it may turn consteval too. */
    private boolean mayPutOffEvaluation(IASTNode call, Semantics semantics) {
        Constructs constructs = semantics.paste().constructs();
        for (IASTNode outer = call.getParent(); outer != null; outer = outer.getParent()) {
            if (outer instanceof ICPPASTLambdaExpression
                    || outer instanceof OpaqueExpression
                    || outer instanceof IASTParameterDeclaration
                    || constructs.has(Construct.CONSTEVAL, outer)
                    || constructs.has(Construct.IF_CONSTEVAL, outer)
                    || semantics.paste().isSynthetic(outer)
                    || (outer instanceof IASTDeclarator member && Storage.of(member, semantics) == Storage.MEMBER)) {
                return true;
            }
        }
        return DeferredChecks.isTemplated(call) || Expressions.isUnevaluated(call);
    }
}
