package dev.cgloss.semantics;

import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;

/** The names that a paste uses but that are declared nowhere cgloss can see. */
public final class UnknownNames {
    private UnknownNames() {}

    /** In the order of their first use. */
    public static List<String> in(Semantics semantics) {
        return semantics.nodes().stream()
                .filter(IASTName.class::isInstance)
                .map(IASTName.class::cast)
                .filter(name -> name.resolveBinding() instanceof IProblemBinding problem
                        && problem.getID() == IProblemBinding.SEMANTIC_NAME_NOT_FOUND)
                .map(name -> name.getLastName().toString())
                .distinct()
                .toList();
    }
}
