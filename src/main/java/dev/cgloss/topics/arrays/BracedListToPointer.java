package dev.cgloss.topics.arrays;

import dev.cgloss.parse.syntax.Construct;
import dev.cgloss.parse.syntax.OpaqueExpression;
import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Shape;
import dev.cgloss.semantics.Storage;
import dev.cgloss.semantics.Type;
import dev.cgloss.semantics.UnusedNames;
import dev.cgloss.source.Span;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.OptionalLong;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTPointer;
import org.eclipse.cdt.core.dom.ast.IASTPointerOperator;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdInitializerExpression;

/** Finds several values in braces where one pointer is expected. */
final class BracedListToPointer implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTInitializerList.class, this::list);
    }

    private void list(IASTInitializerList list, Semantics semantics, Findings findings) {
        if (list.getSize() < 2 || semantics.paste().isIncomplete(list)) {
            return;
        }
        IASTInitializerClause value =
                list.getParent() instanceof OpaqueExpression inC && inC.kind() == Construct.BRACED_VALUE ? inC : list;
        Handover destination = Handover.of(value, semantics).orElse(null);
        Type pointer = destination == null ? Type.UNKNOWN : destination.type().withoutReference();
        if (destination == null || !pointer.isPointer() || DeferredChecks.mayApplyTo(destination.owner(), semantics)) {
            return;
        }
        Match match = destination
                .describe(findings.report("list", list))
                .with("list", list)
                .with("count", list.getSize())
                .with("pointer", pointer);
        Type array = Type.of(new Shape.Array(pointer.pointee(), OptionalLong.empty(), null));
        if (pointer.pointee().is(Builtin.VOID)
                || pointer.pointee().isFunction()
                || !pointer.isSpellable()
                || !holdsElements(list, pointer, semantics)) {
            return;
        }
        if (destination.owner() instanceof IASTDeclarator variable
                && list.getParent().getParent().equals(variable)
                && list.getParent() instanceof IASTEqualsInitializer) {
            offerArray(match, variable, semantics);
        } else if (!semantics.isCpp() && !(destination.owner() instanceof IASTTypeIdInitializerExpression)) {
            match.fix("compound-literal", edits -> edits.insertBefore(list, "(" + array + ")"));
        } else if (destination.owner() instanceof IASTFunctionCallExpression call
                && call.getParent() instanceof IASTExpressionStatement statement
                && statement.getParent() instanceof IASTCompoundStatement) {
            String name = UnusedNames.of(semantics).like("values");
            match.fix(
                    "name-array",
                    edits -> edits.insertLineBefore(statement, array.declaring(name) + " = " + edits.text(list) + ";")
                            .replace(list, name));
        }
    }

    /** Not so in {@code int *p = {&a, &b}}, which wants an array of pointers. */
    private boolean holdsElements(IASTInitializerList list, Type pointer, Semantics semantics) {
        return !(list.getClauses()[0] instanceof IASTExpression first)
                || !semantics.typeOf(first).decayed().pointee().isSameUnqualified(pointer.pointee());
    }

    private void offerArray(Match match, IASTDeclarator variable, Semantics semantics) {
        IASTPointerOperator[] stars = variable.getPointerOperators();
        Storage storage = Storage.of(variable, semantics);
        if (stars.length > 0
                && stars[stars.length - 1] instanceof IASTPointer
                && variable.getNestedDeclarator() == null
                && storage != Storage.MEMBER
                && storage != Storage.PARAMETER) {
            match.fix("declare-array", edits -> {
                Span star = edits.editable(stars[stars.length - 1]);
                boolean spaced = star.start() > 0
                        && " *".indexOf(semantics.paste().text().charAt(star.start() - 1)) >= 0;
                edits.replace(
                        star.through(edits.editable(variable.getName())),
                        (spaced ? "" : " ") + variable.getName() + "[]");
            });
        }
    }
}
