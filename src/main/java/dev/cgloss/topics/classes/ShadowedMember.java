package dev.cgloss.topics.classes;

import dev.cgloss.semantics.DataMembers;
import dev.cgloss.semantics.MemberFunction;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Storage;
import dev.cgloss.semantics.Traits;
import dev.cgloss.semantics.Type;
import dev.cgloss.semantics.Value;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IParameter;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;

/** Finds a local variable with the name of a data member, and {@code x = x} where a parameter hides one. */
final class ShadowedMember implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(
                ICPPASTFunctionDefinition.class,
                (definition, semantics, findings) -> MemberFunction.of(definition, semantics)
                        .filter(function -> function.hasBody() && !function.isStatic())
                        .ifPresent(function -> body(function, semantics, findings)));
    }

    private void body(MemberFunction function, Semantics semantics, Findings findings) {
        Set<String> evident = evidentMembers(function);
        Predicate<String> isMember = name -> evident.contains(name)
                || DataMembers.of(semantics).declarerOf(function.owner(), name).isPresent();
        for (IASTNode node : Nodes.within(function.definition().getBody(), IASTNode.class)) {
            if (node instanceof IASTDeclarator declarator
                    && declarator.getParent() instanceof IASTSimpleDeclaration declaration
                    && isMember.test(Names.declaredBy(declarator).toString())
                    && isLocal(declarator, function, semantics)) {
                Match match = findings.report(
                                function.isConstructor() ? "in-constructor" : "local", Names.declaredBy(declarator))
                        .with("name", Names.declaredBy(declarator).toString());
                offerToAssign(match, declaration, function, semantics);
            } else if (node instanceof IASTBinaryExpression assignment
                    && assignment.getOperator() == IASTBinaryExpression.op_assign
                    && assignment.getOperand1() instanceof IASTIdExpression target
                    && assignment.getOperand2() instanceof IASTIdExpression source
                    && Names.referredToBy(target).orElse(null) instanceof IParameter parameter
                    && source.getName().toString().equals(parameter.getName())
                    && isMember.test(parameter.getName())) {
                findings.report("parameter", assignment)
                        .with("name", parameter.getName())
                        .fix("this", edits -> edits.insertBefore(target, "this->"));
            }
        }
    }

    /** Without the class, {@code this->m} and the member initializer list still show what is a member. */
    private Set<String> evidentMembers(MemberFunction function) {
        if (function.semantics().records().isFullyVisible(function.owner())) {
            return Set.of();
        }
        return Stream.concat(
                        Arrays.stream(function.definition().getMemberInitializers())
                                .map(entry -> entry.getMemberInitializerId().toString()),
                        MemberFunction.usesOfThisIn(function.definition()).stream()
                                .filter(use -> use instanceof IASTFieldReference
                                        && !(Nodes.user(use) instanceof IASTFunctionCallExpression))
                                .flatMap(use -> MemberFunction.nameOnThis(use).stream()))
                .collect(Collectors.toSet());
    }

    private boolean isLocal(IASTDeclarator declarator, MemberFunction function, Semantics semantics) {
        Storage storage = Storage.of(declarator, semantics);
        return storage != Storage.NONE
                && !(declarator.getParent().getParent() instanceof IASTCompositeTypeSpecifier)
                && Nodes.enclosing(declarator, IASTFunctionDefinition.class).equals(Optional.of(function.definition()));
    }

    private void offerToAssign(
            Match match, IASTSimpleDeclaration declaration, MemberFunction function, Semantics semantics) {
        IASTDeclarator declarator = declaration.getDeclarators()[0];
        String name = Names.declaredBy(declarator).toString();
        Type type = semantics.declarations().typeOf(declarator);
        if (declaration.getDeclarators().length == 1
                && declaration.getParent().getParent() instanceof IASTCompoundStatement
                && Storage.of(declarator, semantics) == Storage.AUTOMATIC
                && !(function.definition().getDeclarator() instanceof ICPPASTFunctionDeclarator head && head.isConst())
                && declarator.getInitializer() instanceof IASTEqualsInitializer equals
                && equals.getInitializerClause() instanceof IASTExpression value
                && Traits.of(semantics)
                        .isAssignable(Value.lvalue(type), semantics.valueOf(value))
                        .isYes()
                && !type.isReference()
                && DataMembers.of(semantics)
                        .find(function.owner(), name)
                        .filter(m -> m.member().type().equals(type))
                        .isPresent()) {
            match.fix("assign", edits -> edits.replace(declaration, name + " = " + edits.text(value) + ";"));
        }
    }
}
