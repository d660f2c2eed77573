package dev.cgloss.topics.library;

import dev.cgloss.semantics.Expressions;
import dev.cgloss.semantics.LibraryTypes;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;

/** Finds {@code std::optional}, and the ways to get at its value. */
final class StdOptional implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        Declared.subscribe(on, this::declared);
        MemberCall.subscribe(on, Set.of("value", "value_or", "has_value"), this::member);
        on.node(IASTUnaryExpression.class, (unary, semantics, findings) -> {
            if (Nodes.isUnary(unary, IASTUnaryExpression.op_star)) {
                unchecked(unary, unary.getOperand(), semantics, findings);
            }
        });
        on.node(IASTFieldReference.class, (access, semantics, findings) -> {
            if (access.isPointerDereference()) {
                unchecked(access, access.getFieldOwner(), semantics, findings);
            }
        });
        on.node(IASTIdExpression.class, (id, semantics, findings) -> {
            if (Callees.plain(id.getName()).equals("nullopt")
                    && semantics.typeOf(id).isNamed("std::nullopt_t")) {
                findings.report("nullopt", id).with("name", id);
            }
        });
        Places.reportTooNew(on, Standard.CPP17, "optional", "nullopt", "make_optional");
    }

    private void declared(Declared declared, Semantics semantics, Findings findings) {
        if (declared.type().is("std::optional")) {
            Type value = declared.type().argument(0);
            declared.report(declared.role() == Declared.Role.RESULT ? "result" : "object", semantics, findings)
                    .with("value", value)
                    .withPhrase("something", value.isSpellable() ? "spelled" : "unspelled");
        } else if (declared.holds("std::optional", semantics)) {
            declared.report("inside", semantics, findings);
        }
    }

    private void member(MemberCall call, Semantics semantics, Findings findings) {
        if (call.type().is("std::optional")) {
            call.report(call.member().replace('_', '-'), semantics, findings);
        }
    }

    private void unchecked(IASTExpression access, IASTExpression object, Semantics semantics, Findings findings) {
        if (semantics.isCpp()
                && !Expressions.isUnevaluated(access)
                && LibraryTypes.of(semantics)
                        .valueOf(object)
                        .filter(type -> type.is("std::optional"))
                        .isPresent()) {
            boolean isEmpty = Emptiness.isStillEmpty(object, Set.of(), semantics);
            findings.report(isEmpty ? "empty" : "unchecked", access).with("name", object);
        }
    }
}
