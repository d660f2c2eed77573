package dev.cgloss.semantics;

import dev.cgloss.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarationStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IASTSwitchStatement;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IVariable;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorChainInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeleteExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNewExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTRangeBasedForStatement;

/** The expressions that a pointer's value may have come from, as far as the paste shows. */
public final class PointerSources {
    /** A variable with more assignments, or a longer chain of copies, is not followed. That keeps this linear. */
    private static final int MOST = 16;

    private final Semantics semantics;
    private final Map<IBinding, List<IASTExpression>> memberInitializers = new HashMap<>();
    private final Map<IBinding, Optional<List<IASTExpression>>> stored = new HashMap<>();
    private final Map<IBinding, Optional<List<IASTExpression>>> storedInElements = new HashMap<>();

    private PointerSources(Semantics semantics) {
        this.semantics = semantics;
        for (IASTNode node : semantics.nodes()) {
            if (node instanceof ICPPASTConstructorChainInitializer member) {
                Names.resolve(member.getMemberInitializerId())
                        .ifPresent(field -> Nodes.initializerOf(member)
                                .flatMap(Nodes::soleValueOf)
                                .ifPresent(memberInitializers.computeIfAbsent(field, f -> new ArrayList<>())::add));
            }
        }
    }

    public static PointerSources of(Semantics semantics) {
        return semantics.subject(PointerSources.class, PointerSources::new);
    }

    /** Through casts and copies, and without null pointers. What cannot be followed is its own source. */
    public List<IASTExpression> sourcesOf(IASTExpression pointer) {
        List<IASTExpression> sources = new ArrayList<>();
        Set<IASTExpression> seen = new HashSet<>();
        Deque<IASTExpression> pending = new ArrayDeque<>(List.of(pointer));
        while (!pending.isEmpty()) {
            IASTExpression value = withoutCasts(pending.remove());
            if (seen.add(value) && !semantics.constants().isNullPointerConstant(value)) {
                Optional<List<IASTExpression>> earlier = seen.size() > MOST ? Optional.empty() : valuesOf(value);
                earlier.ifPresentOrElse(pending::addAll, () -> sources.add(value));
            }
        }
        return sources;
    }

    private static IASTExpression withoutCasts(IASTExpression expression) {
        IASTExpression bare = Nodes.bare(expression);
        return bare instanceof IASTCastExpression cast && cast.getOperand() != null
                ? withoutCasts(cast.getOperand())
                : bare;
    }

    private Optional<List<IASTExpression>> valuesOf(IASTExpression use) {
        if (use instanceof IASTArraySubscriptExpression element) {
            return Names.referredToBy(element.getArrayExpression())
                    .flatMap(table -> storedInElements.computeIfAbsent(table, this::everStoredInElementsOf));
        }
        IBinding variable = Names.referredToBy(use).map(Declarations::pattern).orElse(null);
        if (!(variable instanceof IVariable)) {
            return Optional.empty();
        }
        Storage storage = Storage.of(variable, semantics);
        boolean isLocal = storage != Storage.MEMBER && storage != Storage.STATIC;
        return stored.computeIfAbsent(variable, this::everStoredIn)
                .filter(values -> ownerIn(use).isEmpty()
                        || values.stream().allMatch(value -> Nodes.isAssignment(value.getParent())))
                .flatMap(values -> (isLocal ? lastBefore(use, values) : Optional.<IASTExpression>empty())
                        .map(List::of)
                        .or(() -> storage == Storage.PARAMETER ? Optional.empty() : Optional.of(values)));
    }

    /** Empty if something other than an initializer or {@code =} may change the variable. */
    private Optional<List<IASTExpression>> everStoredIn(IBinding variable) {
        IASTDeclarator declarator =
                semantics.declarations().declaratorOf(variable).orElse(null);
        if (declarator == null
                || semantics.declarations().typeOf(declarator).isReference()
                || declarator.getParent().getParent() instanceof ICPPASTRangeBasedForStatement) {
            return Optional.empty();
        }
        List<IASTExpression> values = new ArrayList<>(memberInitializers.getOrDefault(variable, List.of()));
        if (!Declarations.isParameter(declarator)) {
            Nodes.initializerOf(declarator).flatMap(Nodes::soleValueOf).ifPresent(values::add);
        }
        List<IASTExpression> mentions = Mentions.of(semantics).to(variable);
        return isOfOneObject(mentions) ? withAssignmentsTo(mentions, values) : Optional.empty();
    }

    /** What one object's member is given says nothing of another's. */
    private boolean isOfOneObject(List<IASTExpression> mentions) {
        return mentions.stream()
                        .filter(this::isAssigned)
                        .map(this::ownerIn)
                        .distinct()
                        .allMatch(String::isEmpty)
                || mentions.stream().map(this::ownerIn).distinct().count() == 1;
    }

    private boolean isAssigned(IASTExpression mention) {
        return Nodes.user(mention) instanceof IASTBinaryExpression assignment
                && Nodes.isAssignment(assignment)
                && Nodes.bare(assignment.getOperand1()).equals(mention);
    }

    private String ownerIn(IASTExpression mention) {
        String owner =
                mention instanceof IASTFieldReference access ? semantics.paste().quote(access.getFieldOwner()) : "";
        return owner.equals("this") ? "" : owner;
    }

    /** For a table of pointers that is filled only by assigning to {@code table[i]}. */
    private Optional<List<IASTExpression>> everStoredInElementsOf(IBinding table) {
        List<IASTExpression> elements = new ArrayList<>();
        for (IASTExpression mention : Mentions.of(semantics).to(table)) {
            IASTNode user = Nodes.user(mention);
            if (user instanceof IASTArraySubscriptExpression element) {
                elements.add(element);
            } else if (!(user instanceof ICPPASTDeleteExpression
                    || isAssigned(mention)
                    || semantics.calls().isLibraryCall(user, "free"))) {
                return Optional.empty();
            }
        }
        return stored.computeIfAbsent(table, this::everStoredIn)
                .filter(values -> Storage.of(table, semantics) != Storage.PARAMETER
                        && values.stream().allMatch(this::makesBlankTable))
                .flatMap(values -> withAssignmentsTo(elements, new ArrayList<>()));
    }

    private boolean makesBlankTable(IASTExpression value) {
        IASTExpression source = withoutCasts(value);
        return source instanceof ICPPASTNewExpression made
                ? Nodes.initializerOf(made)
                        .map(Nodes::valuesOf)
                        .orElse(List.of())
                        .isEmpty()
                : semantics.calls().isLibraryCall(source, "malloc", "calloc")
                        || semantics.constants().isNullPointerConstant(source);
    }

    private Optional<List<IASTExpression>> withAssignmentsTo(
            List<IASTExpression> mentions, List<IASTExpression> values) {
        for (IASTExpression mention : mentions) {
            if (isAssigned(mention) && Nodes.user(mention) instanceof IASTBinaryExpression assignment) {
                if (assignment.getOperator() != IASTBinaryExpression.op_assign || assignment.getOperand2() == null) {
                    return Optional.empty();
                }
                values.add(assignment.getOperand2());
            } else if (escapes(mention)) {
                return Optional.empty();
            }
        }
        return values.isEmpty() || values.size() > MOST ? Optional.empty() : Optional.of(values);
    }

    private boolean escapes(IASTExpression mention) {
        return Nodes.isUnary(Nodes.user(mention), IASTUnaryExpression.op_amper)
                || semantics
                        .destinationOf(mention)
                        .map(Destination::type)
                        .filter(to ->
                                to.isLvalueReference() && !to.withoutReference().isConst())
                        .isPresent();
    }

    /** The value that was stored last, where the statement that stores it always runs on the way to the use. */
    private Optional<IASTExpression> lastBefore(IASTExpression use, List<IASTExpression> values) {
        int position = offsetOf(use);
        return values.stream()
                .filter(value -> offsetOf(value) < position && !Nodes.isWithin(use, value))
                .max(Comparator.comparingInt(this::offsetOf))
                .filter(value -> leadsStraightTo(value, use, values));
    }

    private boolean leadsStraightTo(IASTExpression value, IASTExpression use, List<IASTExpression> values) {
        IASTStatement statement = Nodes.enclosing(value, IASTStatement.class).orElse(null);
        boolean isWholeStatement = statement instanceof IASTDeclarationStatement
                || (statement instanceof IASTExpressionStatement
                        && value.getParent().getParent().equals(statement));
        if (statement == null
                || !isWholeStatement
                || !(statement.getParent() instanceof IASTCompoundStatement block)
                || block.getParent() instanceof IASTSwitchStatement
                || !Nodes.isWithin(use, block)
                || !UnusedNames.of(semantics).isUnused("goto")
                || values.stream().anyMatch(v -> !Nodes.enclosingFunction(v).equals(Nodes.enclosingFunction(use)))) {
            return false;
        }
        for (IASTNode outer = use; !outer.equals(block); outer = outer.getParent()) {
            IASTNode loop = outer;
            if (Blocks.isLoop(loop) && values.stream().anyMatch(other -> Nodes.isWithin(other, loop))) {
                return false;
            }
        }
        return true;
    }

    private int offsetOf(IASTNode node) {
        return semantics.paste().spanOf(node).map(Span::start).orElse(0);
    }
}
