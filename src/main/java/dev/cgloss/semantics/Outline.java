package dev.cgloss.semantics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;

/** Remembers what many walks of one function would each work out again. */
final class Outline {
    private final Map<IASTNode, List<IASTNode>> children = new HashMap<>();
    private final Map<IASTNode, Integer> positions = new HashMap<>();
    private final Map<IASTNode, Set<String>> variables = new HashMap<>();

    List<IASTNode> childrenOf(IASTNode parent) {
        return children.computeIfAbsent(parent, unused -> {
            List<IASTNode> all = List.of(parent.getChildren());
            for (int i = 0; i < all.size(); i++) {
                positions.put(all.get(i), i);
            }
            return all;
        });
    }

    /** The siblings that follow a node. */
    List<IASTNode> after(IASTNode node) {
        List<IASTNode> siblings = childrenOf(node.getParent());
        return siblings.subList(positions.getOrDefault(node, siblings.size() - 1) + 1, siblings.size());
    }

    /** The names that some code uses, except those that it calls. */
    Set<String> variablesIn(IASTNode code) {
        return variables.computeIfAbsent(
                code,
                unused -> Nodes.within(code, IASTIdExpression.class).stream()
                        .filter(id -> !Place.isCallee(id))
                        .map(id -> id.getName().toString())
                        .collect(Collectors.toSet()));
    }
}
