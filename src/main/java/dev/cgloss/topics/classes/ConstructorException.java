package dev.cgloss.topics.classes;

import dev.cgloss.semantics.ConstructorDefinition;
import dev.cgloss.semantics.DataMembers;
import dev.cgloss.semantics.MemberEffects;
import dev.cgloss.semantics.MemberFunction;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Records;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Traits;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCatchHandler;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorChainInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeleteExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionWithTryBlock;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNewExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTryBlockStatement;

/** Finds a {@code throw} that leaves a constructor, and says what is cleaned up. */
final class ConstructorException implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(
                ICPPASTFunctionDefinition.class,
                (definition, semantics, findings) -> ConstructorDefinition.of(definition, semantics)
                        .ifPresent(constructor -> constructor(constructor, semantics, findings)));
    }

    private void constructor(ConstructorDefinition constructor, Semantics semantics, Findings findings) {
        ICPPASTFunctionDefinition definition = constructor.definition();
        boolean mayRelease = semantics.paste().isIncomplete(definition)
                || definition instanceof ICPPASTFunctionWithTryBlock
                || MemberEffects.of(semantics).reachedFrom(constructor.function()).stream()
                        .anyMatch(function -> !Nodes.within(function.definition(), ICPPASTDeleteExpression.class)
                                .isEmpty());
        String owning = null;
        boolean isFirst = true;
        for (IASTExpression expression : Nodes.within(definition, IASTExpression.class)) {
            if (expression instanceof ICPPASTNewExpression made && !mayRelease && owning == null) {
                owning = rawOwnerOf(made, constructor).orElse(null);
            } else if (expression instanceof IASTUnaryExpression thrown
                    && thrown.getOperator() == IASTUnaryExpression.op_throw
                    && escapes(thrown, definition)) {
                String variant = variantOf(thrown, constructor, owning != null, semantics);
                Match match = Heads.reportUpTo(
                                variant,
                                isFirst ? definition.getDeclarator() : thrown,
                                thrown,
                                semantics.paste(),
                                findings)
                        .with("owner", constructor.name())
                        .with("line", semantics.paste().lineOf(thrown));
                if (owning != null) {
                    match.with("pointer", owning);
                }
                withParts(match, thrown, constructor, semantics);
                isFirst = false;
            }
        }
    }

    private String variantOf(IASTNode thrown, ConstructorDefinition constructor, boolean leaks, Semantics semantics) {
        if (constructor.definition().getDeclarator() instanceof ICPPASTFunctionDeclarator head
                && (head.getNoexceptExpression() == ICPPASTFunctionDeclarator.NOEXCEPT_DEFAULT
                        || semantics
                                .constants()
                                .valueOf(head.getNoexceptExpression())
                                .filter(value -> value.signum() != 0)
                                .isPresent())) {
            return "noexcept";
        } else if (constructor.delegates()
                && Nodes.enclosing(thrown, ICPPASTConstructorChainInitializer.class)
                        .isEmpty()) {
            return "delegated";
        }
        return leaks ? "leaks" : "throws";
    }

    private void withParts(Match match, IASTNode thrown, ConstructorDefinition constructor, Semantics semantics) {
        List<String> destroyed = !Nodes.isWithin(
                                thrown, constructor.definition().getBody())
                        || constructor.owner().isUnion()
                ? List.of()
                : DataMembers.of(semantics).in(constructor.owner()).stream()
                        .filter(placed -> !placed.isNested()
                                && Traits.of(semantics)
                                        .isTriviallyDestructible(placed.member().type())
                                        .isNo())
                        .map(placed -> placed.member().name())
                        .toList();
        if (destroyed.isEmpty()) {
            match.withPhrase("parts", "any");
        } else {
            match.withPhrase("parts", "these").withList("names", destroyed);
        }
    }

    /** Not one in a lambda, one that a {@code try} inside the body may catch, or one in the constructor's own handler. */
    private boolean escapes(IASTNode thrown, ICPPASTFunctionDefinition definition) {
        for (IASTNode inner = thrown; !inner.equals(definition); inner = inner.getParent()) {
            boolean handlesFailure =
                    inner instanceof ICPPASTCatchHandler && inner.getParent().equals(definition);
            if (handlesFailure || inner.getPropertyInParent() == ICPPASTTryBlockStatement.BODY) {
                return false;
            }
        }
        return Nodes.enclosingFunction(thrown).equals(Optional.of(definition));
    }

    /** The pointer member that is always given the result of a {@code new}. */
    private Optional<String> rawOwnerOf(ICPPASTNewExpression made, ConstructorDefinition constructor) {
        IASTNode user = Nodes.user(made);
        if (made.getPlacementArguments() != null && made.getPlacementArguments().length > 0) {
            return Optional.empty();
        } else if (user instanceof IASTBinaryExpression assignment
                && assignment.getOperator() == IASTBinaryExpression.op_assign
                && constructor
                        .definition()
                        .getBody()
                        .equals(assignment.getParent().getParent())) {
            return constructor
                    .function()
                    .memberNamedBy(assignment.getOperand1())
                    .map(DataMembers.Placed::member)
                    .filter(member -> member.type().isPointer() && staysAlone(made, member.name(), constructor))
                    .map(Records.Member::name);
        }
        return constructor.entries().stream()
                .filter(entry -> entry.node().equals(user.getParent())
                        && entry.type().isPointer()
                        && staysAlone(made, entry.name(), constructor))
                .map(ConstructorDefinition.Entry::name)
                .findFirst();
    }

    /** An object that was told of {@code this}, or a pointer that is handed on, may have another owner. */
    private boolean staysAlone(ICPPASTNewExpression made, String pointer, ConstructorDefinition constructor) {
        return Nodes.within(made, IASTExpression.class).stream().noneMatch(MemberFunction::isThis)
                && MemberEffects.of(constructor.function().semantics())
                        .writtenBy(constructor.function())
                        .isPresent()
                && MemberFunction.usesOfThisIn(constructor.definition()).stream()
                        .filter(use -> MemberFunction.nameOnThis(use).equals(Optional.of(pointer)))
                        .map(Nodes::user)
                        .noneMatch(
                                user -> user instanceof IASTFunctionCallExpression || user instanceof IASTInitializer);
    }
}
