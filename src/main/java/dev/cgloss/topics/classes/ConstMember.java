package dev.cgloss.topics.classes;

import dev.cgloss.semantics.ConstructorDefinition;
import dev.cgloss.semantics.DataMembers;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.Methods;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Records;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.SpecialMember;
import dev.cgloss.semantics.SpecialMembers;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IParameter;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;

/** Finds a non-static {@code const} data member, and a constructor that leaves one without a value. */
final class ConstMember implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTCompositeTypeSpecifier.class, this::members);
        on.node(
                ICPPASTFunctionDefinition.class,
                (definition, semantics, findings) -> ConstructorDefinition.of(definition, semantics)
                        .filter(constructor -> !DeferredChecks.isTemplated(definition))
                        .ifPresent(constructor -> constructor(constructor, findings)));
    }

    private void members(IASTCompositeTypeSpecifier body, Semantics semantics, Findings findings) {
        Type owner = semantics.records().definedBy(body);
        for (Records.Member member : semantics.records().visibleMembersOf(owner)) {
            IASTDeclarator declarator = member.declarator();
            if (declarator != null
                    && !member.isUnnamedBitField()
                    && member.type().innermostElement().isConst()) {
                Match match = findings.report(
                        forbidsAssignment(owner, semantics) ? "no-assignment" : "fixed", Names.declaredBy(declarator));
                Heads.withOwner(match, owner, semantics).with("name", member.name());
            }
        }
    }

    private boolean forbidsAssignment(Type owner, Semantics semantics) {
        return !semantics.isCpp()
                || (Methods.of(semantics).declaredIn(owner).stream().noneMatch(Signature::isAssignment)
                        && Optional.ofNullable(SpecialMembers.of(semantics)
                                        .get(owner, SpecialMember.Kind.COPY_ASSIGNMENT)
                                        .cause())
                                .filter(cause -> cause.reason() == SpecialMember.Reason.CONST_MEMBER
                                        && semantics.records().isFullyVisible(owner))
                                .isPresent());
    }

    private void constructor(ConstructorDefinition constructor, Findings findings) {
        for (DataMembers.Placed placed : constructor.omittedMembers()) {
            Type type = placed.member().type();
            if (type.isConst() && type.isScalar()) {
                Match match = Heads.report("left-out", constructor, findings)
                        .with("name", placed.member().name());
                offerToList(match, constructor, placed);
            }
        }
    }

    private void offerToList(Match match, ConstructorDefinition constructor, DataMembers.Placed placed) {
        for (IASTNode statement : constructor.definition().getBody().getChildren()) {
            if (statement instanceof IASTExpressionStatement simple
                    && simple.getExpression() instanceof IASTBinaryExpression assignment
                    && assignment.getOperator() == IASTBinaryExpression.op_assign
                    && constructor
                            .function()
                            .memberNamedBy(assignment.getOperand1())
                            .equals(Optional.of(placed))
                    && (assignment.getOperand2() instanceof IASTLiteralExpression
                            || (assignment.getOperand2() instanceof IASTIdExpression id
                                    && Names.referredToBy(id).orElse(null) instanceof IParameter))) {
                match.fix("move-to-list", edits -> {
                    ListEdits.add(edits, constructor, List.of(placed), edits.text(assignment.getOperand2()));
                    edits.remove(statement);
                });
                return;
            }
        }
    }
}
