package dev.cgloss.topics.library;

import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;

/** What a call says of its function in so many words, which holds even if its arguments are not known. */
final class Callees {
    private Callees() {}

    /** Without qualifier, object or template arguments; empty if the node is not a call by name. */
    static String nameOf(IASTNode node) {
        return nameIn(node).map(Callees::plain).orElse("");
    }

    /** The member that is used on an object, as {@code size} is in {@code object.size()}; empty if there is none. */
    static String memberUsedOn(IASTExpression object) {
        return Nodes.user(object) instanceof IASTFieldReference access && !access.isPointerDereference()
                ? plain(access.getFieldName())
                : "";
    }

    /** Whether it calls one of these functions of a namespace such as {@code std}. */
    static boolean calls(IASTNode node, Semantics semantics, String namespace, String... functions) {
        String function = nameOf(node);
        if (!Arrays.asList(functions).contains(function)
                || !(Nodes.bare(((IASTFunctionCallExpression) Nodes.bare(node)).getFunctionNameExpression())
                        instanceof IASTIdExpression id)) {
            return false;
        }
        String qualified = namespace + "::" + function;
        // An undeclared min_element is the library's, where an undeclared copy could be anyone's.
        boolean isUnmistakable = function.contains("_")
                && !(id.getName() instanceof ICPPASTQualifiedName)
                && semantics.isCpp()
                && Names.candidates(id.getName()).isEmpty();
        return isUnmistakable
                || isQualifiedBy(id.getName(), namespace)
                || semantics.calls().isLibraryCall(Nodes.bare(node), qualified, namespace + "::ranges::" + function);
    }

    /** Whether the function is named as one of {@code std::ranges}, which may take a range for two iterators. */
    static boolean isOfRanges(IASTNode call) {
        return nameIn(call).orElse(null) instanceof ICPPASTQualifiedName name
                && Arrays.stream(name.getQualifier())
                        .anyMatch(part -> part.toString().equals("ranges"));
    }

    static boolean isQualifiedBy(IASTName name, String namespace) {
        return name instanceof ICPPASTQualifiedName qualified
                && qualified.getQualifier().length > 0
                && qualified.getQualifier()[0] instanceof IASTName first
                && first.toString().equals(namespace)
                && Arrays.stream(qualified.getQualifier())
                        .skip(1)
                        .allMatch(inner -> inner.toString().equals("ranges"));
    }

    /** The first one, as in {@code any_cast<int>(a)}. */
    static Optional<IASTNode> templateArgumentOf(IASTNode call) {
        return nameIn(call).map(IASTName::getLastName).orElse(null) instanceof ICPPASTTemplateId id
                ? Arrays.stream(id.getTemplateArguments()).findFirst()
                : Optional.empty();
    }

    /** The {@code c} of {@code c.begin()} or {@code begin(c)}. */
    static Optional<IASTExpression> objectOf(IASTNode node) {
        if (!(Nodes.bare(node) instanceof IASTFunctionCallExpression call)) {
            return Optional.empty();
        } else if (call.getFunctionNameExpression() instanceof IASTFieldReference access) {
            return access.isPointerDereference() ? Optional.empty() : Optional.of(access.getFieldOwner());
        }
        return call.getArguments().length == 1 && call.getArguments()[0] instanceof IASTExpression object
                ? Optional.of(object)
                : Optional.empty();
    }

    static String plain(IASTName name) {
        return withoutArguments(name).toString();
    }

    static IASTName withoutArguments(IASTName name) {
        IASTName last = name.getLastName();
        return last instanceof ICPPASTTemplateId id ? id.getTemplateName() : last;
    }

    private static Optional<IASTName> nameIn(IASTNode node) {
        return Nodes.bare(node) instanceof IASTFunctionCallExpression call
                ? Names.in(call.getFunctionNameExpression())
                : Optional.empty();
    }
}
