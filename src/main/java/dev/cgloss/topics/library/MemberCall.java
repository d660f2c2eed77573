package dev.cgloss.topics.library;

import dev.cgloss.semantics.LibraryType;
import dev.cgloss.semantics.LibraryTypes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;

/** A call of a member function on an object of a library class. */
record MemberCall(IASTFunctionCallExpression call, IASTFieldReference access, LibraryType type) {
    static void subscribe(Subscriptions on, Set<String> members, Subscriptions.Handler<MemberCall> handler) {
        on.node(IASTFunctionCallExpression.class, (call, semantics, findings) -> {
            if (semantics.isCpp()
                    && call.getFunctionNameExpression() instanceof IASTFieldReference access
                    && members.contains(Callees.nameOf(call))) {
                LibraryTypes.of(semantics)
                        .ownerIn(access)
                        .ifPresent(type -> handler.match(new MemberCall(call, access, type), semantics, findings));
            }
        });
    }

    String member() {
        return Callees.nameOf(call);
    }

    List<IASTNode> arguments() {
        return List.of(call.getArguments());
    }

    /** Reports the call, and fills {@code name} with the object. */
    Match report(String variant, Semantics semantics, Findings findings) {
        String owner = semantics.paste().quote(access.getFieldOwner());
        return Places.report(variant, call, semantics, findings)
                .with("name", access.isPointerDereference() ? "*" + owner : owner);
    }
}
