package dev.cgloss.semantics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTArrayModifier;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;

/** What a member function may do to its object, by itself or through the other member functions that it calls. */
public final class MemberEffects {
    /**
     * @param written the names that it may give a value to
     * @param isOpen whether it runs code that cannot be seen and that could reach the members
     */
    private record Own(Set<String> written, boolean isOpen, List<MemberFunction> callees) {}

    /** Further than this, a chain of calls counts as unseen code. */
    private static final int MOST_FUNCTIONS = 32;

    private final Semantics semantics;
    private final Map<IASTNode, Own> effects = new HashMap<>();

    private MemberEffects(Semantics semantics) {
        this.semantics = semantics;
    }

    public static MemberEffects of(Semantics semantics) {
        return semantics.subject(MemberEffects.class, MemberEffects::new);
    }

    /** The names of the members that it may give a value to. Empty if that could be any of them. */
    public Optional<Set<String>> writtenBy(MemberFunction function) {
        List<MemberFunction> reached = reachedFrom(function);
        if (reached.size() >= MOST_FUNCTIONS
                || reached.stream().anyMatch(each -> own(each).isOpen())) {
            return Optional.empty();
        }
        return Optional.of(
                reached.stream().flatMap(each -> own(each).written().stream()).collect(Collectors.toSet()));
    }

    /** The function itself, then those that it calls on the same object, directly or not. */
    public List<MemberFunction> reachedFrom(MemberFunction function) {
        List<MemberFunction> reached = new ArrayList<>(List.of(function));
        for (int i = 0; i < reached.size(); i++) {
            for (MemberFunction callee : own(reached.get(i)).callees()) {
                if (reached.size() < MOST_FUNCTIONS && !reached.contains(callee)) {
                    reached.add(callee);
                }
            }
        }
        return reached;
    }

    private Own own(MemberFunction function) {
        return effects.computeIfAbsent(function.definition(), definition -> read(function));
    }

    private Own read(MemberFunction function) {
        ICPPASTFunctionDefinition definition = function.definition();
        Set<String> written = new HashSet<>();
        List<MemberFunction> callees = new ArrayList<>();
        boolean isOpen = semantics.paste().isIncomplete(definition) || handsOnThis(definition);
        for (IASTExpression use : MemberFunction.usesOfThisIn(definition)) {
            String name = MemberFunction.nameOnThis(use).orElseThrow();
            if (function.memberNamedBy(use).isPresent()) {
                isOpen |= isFilledFrom(use);
                if (!readsValue(use, semantics)) {
                    written.add(name);
                }
            } else if (Nodes.user(use) instanceof IASTFunctionCallExpression call
                    && Nodes.bare(call.getFunctionNameExpression()).equals(use)) {
                Optional<MemberFunction> callee = definitionCalledBy(call);
                callee.ifPresent(callees::add);
                isOpen |= callee.isEmpty() && mayReachMembers(function.owner(), name);
            }
        }
        return new Own(written, isOpen, callees);
    }

    /** {@code memset(&first, 0, size)} may run on into the members after it. */
    private boolean isFilledFrom(IASTExpression member) {
        IASTNode address = Nodes.user(member);
        return Nodes.isUnary(address, IASTUnaryExpression.op_amper)
                && semantics.calls().isLibraryCall(Nodes.user(address), "memset", "memcpy");
    }

    private boolean mayReachMembers(Type owner, String function) {
        boolean mayBeMacro = function.equals(function.toUpperCase(Locale.ROOT));
        return mayBeMacro
                || !semantics.records().isFullyVisible(owner)
                || Methods.of(semantics).named(owner, function).stream()
                        .anyMatch(method -> !method.hasQualifier("const"));
    }

    private Optional<MemberFunction> definitionCalledBy(IASTFunctionCallExpression call) {
        return semantics
                .calls()
                .at(call)
                .map(Call::function)
                .flatMap(semantics.declarations()::declaratorOf)
                .flatMap(declarator -> MemberFunction.of(declarator.getParent(), semantics));
    }

    private static boolean handsOnThis(IASTNode root) {
        return Nodes.within(root, IASTLiteralExpression.class).stream()
                .filter(MemberFunction::isThis)
                .map(Nodes::user)
                .map(user -> Nodes.isUnary(user, IASTUnaryExpression.op_star) ? Nodes.user(user) : user)
                .anyMatch(user -> !(user instanceof IASTFieldReference
                        || user instanceof ICPPASTConstructorInitializer
                        || user instanceof IASTReturnStatement));
    }

    /** Whether a scalar lvalue is certainly read where it stands, and not just assigned, pointed at or bound. */
    public static boolean readsValue(IASTExpression scalar, Semantics semantics) {
        IASTNode user = Nodes.user(scalar);
        Destination destination = semantics.destinationOf(scalar).orElse(null);
        if (destination != null) {
            return destination.role() == Destination.Role.VARIADIC_ARGUMENT
                    || destination.type().isScalar();
        } else if (user instanceof IASTBinaryExpression binary) {
            boolean isLeft = Nodes.bare(binary.getOperand1()).equals(scalar);
            return !(isLeft && binary.getOperator() == IASTBinaryExpression.op_assign)
                    && semantics
                            .typeOf(isLeft ? binary.getOperand2() : binary.getOperand1())
                            .isScalar();
        } else if (user instanceof IASTUnaryExpression unary) {
            return unary.getOperator() != IASTUnaryExpression.op_amper;
        } else if (user instanceof IASTCastExpression cast) {
            return semantics.declarations().typeOf(cast.getTypeId()).isScalar();
        }
        return Blocks.isCondition(scalar)
                || user instanceof IASTArrayModifier
                || user instanceof IASTFieldReference
                || user instanceof IASTArraySubscriptExpression;
    }
}
