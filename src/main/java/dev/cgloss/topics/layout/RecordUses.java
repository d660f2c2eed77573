package dev.cgloss.topics.layout;

import dev.cgloss.semantics.Designation;
import dev.cgloss.semantics.Filling;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Shape;
import dev.cgloss.semantics.Storage;
import dev.cgloss.semantics.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTStructuredBindingDeclaration;

/** How the paste uses its records, as far as that decides whether a fix may change their layout. */
final class RecordUses {
    private final Semantics semantics;
    private final Set<Shape> sized = new HashSet<>();
    private final Set<Shape> ordered = new HashSet<>();
    private boolean hasUnfollowedList;

    private RecordUses(Semantics semantics) {
        this.semantics = semantics;
        semantics.nodes().forEach(this::note);
    }

    static RecordUses of(Semantics semantics) {
        return semantics.subject(RecordUses.class, RecordUses::new);
    }

    /** Whether there is a {@code sizeof} of it, or an object that is declared with exactly that size. */
    boolean reliesOnSize(Type type) {
        return sized.contains(type.shape());
    }

    /** Whether its members are given or taken by position, or its bytes are seen as something else. */
    boolean reliesOnOrder(Type type) {
        return hasUnfollowedList || ordered.contains(type.shape());
    }

    private void note(IASTNode node) {
        if (node instanceof IASTInitializerList list) {
            noteList(list);
        } else if (node instanceof IASTDeclarator declarator && Storage.of(declarator, semantics) != Storage.NONE) {
            Type type = semantics.declarations().typeOf(declarator).innermostElement();
            sized.add(type.shape());
            boolean isInUnion = declarator.getParent().getParent() instanceof IASTCompositeTypeSpecifier body
                    && body.getKey() == IASTCompositeTypeSpecifier.k_union;
            if (isInUnion || declarator.getInitializer() instanceof ICPPASTConstructorInitializer) {
                order(type);
            }
        } else if (node instanceof IASTTypeIdExpression query) {
            sized.add(semantics
                    .declarations()
                    .typeOf(query.getTypeId())
                    .innermostElement()
                    .shape());
        } else if (node instanceof ICPPASTStructuredBindingDeclaration) {
            hasUnfollowedList = true;
        } else if (node instanceof IASTExpression expression) {
            noteExpression(expression);
        }
    }

    private void noteList(IASTInitializerList list) {
        Optional<Filling> filling = semantics.bracedLists().fillingOf(list);
        if (list.getSize() > 0
                && semantics
                        .destinationOf(list)
                        .filter(to -> !to.type().isOpaque())
                        .isEmpty()) {
            hasUnfollowedList = true;
        }
        for (Filling.Placement placement : filling.map(Filling::placements).orElse(List.of())) {
            // C++ wants designators in the order of the members.
            if (semantics.isCpp()
                    || Designation.of(placement.value().getParent()).isEmpty()) {
                ordered.add(filling.orElseThrow().type().shape());
                placement
                        .path()
                        .subList(0, placement.path().size() - 1)
                        .forEach(part -> ordered.add(part.type().shape()));
            }
        }
    }

    private void noteExpression(IASTExpression expression) {
        if (Nodes.isUnary(expression, IASTUnaryExpression.op_sizeof)) {
            sized.add(semantics
                    .typeOf(((IASTUnaryExpression) expression).getOperand())
                    .innermostElement()
                    .shape());
        } else if (expression instanceof IASTCastExpression cast
                && !(Nodes.bare(cast.getOperand()) instanceof IASTFunctionCallExpression)) {
            order(semantics.typeOf(cast).pointee());
            order(semantics.typeOf(cast.getOperand()).decayed().pointee());
        } else if (expression instanceof IASTFunctionCallExpression call) {
            semantics
                    .calls()
                    .typeNamedBy(call)
                    .filter(type -> call.getArguments().length > 0)
                    .ifPresent(this::order);
            String callee = Names.in(call.getFunctionNameExpression())
                    .map(name -> name.getLastName().toString())
                    .orElse("");
            for (IASTInitializerClause argument : call.getArguments()) {
                if (List.of("fread", "fwrite", "read", "write", "recv", "send", "recvfrom", "sendto", "memcpy")
                                .contains(callee)
                        && argument instanceof IASTExpression value) {
                    order(semantics.typeOf(value).decayed().pointee());
                }
            }
        }
    }

    private void order(Type type) {
        if (type.isClass() && ordered.add(type.shape())) {
            semantics
                    .records()
                    .visibleMembersOf(type)
                    .forEach(member -> order(member.type().innermostElement()));
        }
    }
}
