package dev.cgloss.topics.classes;

import dev.cgloss.semantics.ConstructorDefinition;
import dev.cgloss.semantics.DataMembers;
import dev.cgloss.semantics.MemberFunction;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Traits;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclarationStatement;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;

/** Finds a constructor's first, unconditional assignment to a member that its list could have initialized. */
final class AssignmentInConstructorBody implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(
                ICPPASTFunctionDefinition.class,
                (definition, semantics, findings) -> ConstructorDefinition.of(definition, semantics)
                        .filter(constructor -> !constructor.delegates() && constructor.showsWholeList())
                        .ifPresent(constructor -> body(constructor, semantics, findings)));
    }

    private void body(ConstructorDefinition constructor, Semantics semantics, Findings findings) {
        Set<String> touched = new HashSet<>();
        constructor.entries().forEach(entry -> touched.add(entry.name()));
        boolean canHoist = constructor.entries().stream().noneMatch(entry -> hasEffects(entry.node()));
        for (IASTNode statement : constructor.definition().getBody().getChildren()) {
            IASTBinaryExpression assignment = statement instanceof IASTExpressionStatement simple
                            && simple.getExpression() instanceof IASTBinaryExpression binary
                            && binary.getOperator() == IASTBinaryExpression.op_assign
                            && binary.getInitOperand2() != null
                    ? binary
                    : null;
            if (assignment != null) {
                MemberFunction.usesOfThisIn(assignment.getInitOperand2())
                        .forEach(use ->
                                touched.add(MemberFunction.nameOnThis(use).orElseThrow()));
                String name =
                        MemberFunction.nameOnThis(assignment.getOperand1()).orElse(null);
                if (name != null && !touched.contains(name) && !needsLocal(assignment.getInitOperand2(), semantics)) {
                    report(assignment, name, canHoist, constructor, findings);
                }
            }
            MemberFunction.usesOfThisIn(statement)
                    .forEach(use -> touched.add(MemberFunction.nameOnThis(use).orElseThrow()));
            canHoist &= assignment != null
                    && constructor
                            .function()
                            .memberNamedBy(assignment.getOperand1())
                            .isPresent()
                    && !hasEffects(assignment.getInitOperand2());
        }
    }

    private void report(
            IASTBinaryExpression assignment,
            String name,
            boolean canHoist,
            ConstructorDefinition constructor,
            Findings findings) {
        Semantics semantics = constructor.function().semantics();
        DataMembers.Placed placed =
                DataMembers.of(semantics).find(constructor.owner(), name).orElse(null);
        if (placed == null) {
            if (!semantics.records().isFullyVisible(constructor.owner())
                    && !semantics.paste().isSynthetic(assignment.getOperand1())
                    && DataMembers.of(semantics)
                            .declarerOf(constructor.owner(), name)
                            .isEmpty()) {
                findings.report("unseen", assignment).with("name", name).with("owner", constructor.name());
            }
            return;
        }
        Type type = placed.member().type();
        if (type.isArray() || type.isReference() || type.isConst()) {
            return;
        }
        boolean hasDefault = placed.member().hasDefaultInitializer();
        String variant = !hasDefault && type.isScalar()
                ? "scalar"
                : !hasDefault
                                && type.isClass()
                                && Traits.of(semantics)
                                        .isDefaultConstructible(type)
                                        .isYes()
                        ? "object"
                        : "other";
        Match match = findings.report(variant, assignment).with("name", name).with("type", type);
        IASTExpression value = assignment.getOperand2();
        if (canHoist && !placed.isNested() && value != null && initializesAlike(value, type, constructor)) {
            match.fix("move-to-list", edits -> {
                ListEdits.add(edits, constructor, List.of(placed), edits.text(value));
                edits.remove(assignment.getParent());
            });
        }
    }

    private boolean initializesAlike(IASTExpression value, Type type, ConstructorDefinition constructor) {
        Semantics semantics = constructor.function().semantics();
        Type given = semantics.typeOf(value);
        boolean converts = type.isScalar()
                || (type.isNamed("std::basic_string")
                        && given.decayed().pointee().isCharacter())
                || type.isSameUnqualified(given);
        return converts
                && MemberFunction.usesOfThisIn(value).isEmpty()
                && Nodes.within(value, IASTExpression.class).stream().noneMatch(MemberFunction::isThis)
                && (!hasEffects(value) || constructor.entries().isEmpty())
                && (!hasEffects(value)
                        || constructor
                                .definition()
                                .getBody()
                                .getChildren()[0]
                                .equals(value.getParent().getParent()));
    }

    private boolean needsLocal(IASTNode value, Semantics semantics) {
        return Nodes.within(value, IASTIdExpression.class).stream()
                .flatMap(id -> Names.resolve(id.getName()).flatMap(semantics.declarations()::declaratorOf).stream())
                .anyMatch(declarator -> declarator.getParent().getParent() instanceof IASTDeclarationStatement
                        && !Nodes.isWithin(declarator, value));
    }

    private boolean hasEffects(IASTNode code) {
        return Nodes.within(code, IASTExpression.class).stream().anyMatch(Effects::mayChangeSomething);
    }
}
