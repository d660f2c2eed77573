package dev.cgloss.parse.syntax;

import dev.cgloss.parse.Positions;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;
import org.eclipse.cdt.core.dom.ast.c.ICExternalBinding;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDesignatedInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDesignator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFieldDesignator;

/** After parsing: finds the node that each construct belongs to, and the nodes whose types it spoils. */
final class Settlement {
    private final Owners owners = new Owners();
    private final NavigableMap<Integer, Optional<IASTNode>> innermost = new TreeMap<>();
    private final Set<IASTNode> spoiled = Collections.newSetFromMap(new IdentityHashMap<>());

    private Settlement() {}

    static void settle(List<IASTDeclaration> pasted, Positions positions, Constructs constructs) {
        Settlement settlement = new Settlement();
        constructs.rewritten().forEach(use -> settlement.innermost.put(use.anchor(), Optional.empty()));
        Walk.each(pasted, settlement::visit);
        constructs.rewritten().forEach(settlement::assign);
        settlement.spoiled.addAll(UndecidedCalls.in(pasted, settlement.owners));
        constructs.settle(settlement.owners, UnknownTypes.from(settlement.spoiled, pasted), positions);
    }

    private void visit(IASTNode node) {
        if (!innermost.isEmpty() && Offsets.length(node) > 0) {
            innermost
                    .subMap(Offsets.start(node), Offsets.end(node))
                    .replaceAll((anchor, best) -> best.filter(known -> Offsets.length(known) < Offsets.length(node))
                            .or(() -> Optional.of(node)));
        }
        if (node instanceof OpaqueExpression opaque) {
            if (opaque.kind() != Construct.IF_CONSTEVAL) {
                owners.add(Use.of(opaque.kind(), node), node);
            }
            if (!(opaque instanceof Aside)) {
                spoiled.add(node);
            }
        } else if (node instanceof FixedEnumeration enumeration) {
            owners.add(Use.of(Construct.C_ENUM_UNDERLYING_TYPE, enumeration.underlyingType()), node);
            spoiled.addAll(List.of(enumeration, enumeration.getName()));
            Arrays.stream(enumeration.getEnumerators()).forEach(enumerator -> spoiled.add(enumerator.getName()));
        } else if (node instanceof ICPPASTDesignatedInitializer designated && !initializesVariable(node.getParent())) {
            // CDT looks for the member in the outermost object, however deep the list.
            for (ICPPASTDesignator designator : designated.getDesignators()) {
                if (designator instanceof ICPPASTFieldDesignator member) {
                    UndecidedCalls.excuse(member.getName());
                }
            }
        } else if (node instanceof IASTIdExpression id && isUndeclaredBuiltin(id.getName())) {
            id.getName().setBinding(UndecidedCalls.undecided(id.getName()));
            owners.add(Use.of(Construct.GNU_BUILTIN, node), node);
            spoiled.add(node);
        }
    }

    private void assign(Use use) {
        IASTNode node = innermost.getOrDefault(use.anchor(), Optional.empty()).orElse(null);
        owners.add(use, node);
        if (node != null && (use.unknownType() || use.kind() == Construct.PACK_INIT_CAPTURE)) {
            Owners.climb(node, spoiled);
        }
    }

    private static boolean initializesVariable(IASTNode list) {
        return list.getParent() instanceof IASTDeclarator || list.getParent() instanceof IASTEqualsInitializer;
    }

    private static boolean isUndeclaredBuiltin(IASTName name) {
        char[] letters = name.getSimpleID();
        return letters.length > 0
                && letters[0] == '_'
                && Stream.of("__builtin_", "__atomic_", "__sync_").anyMatch(new String(letters)::startsWith)
                && (name.resolveBinding() instanceof IProblemBinding
                        || name.resolveBinding() instanceof ICExternalBinding);
    }
}
