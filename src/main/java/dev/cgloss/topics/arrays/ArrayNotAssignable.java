package dev.cgloss.topics.arrays;

import dev.cgloss.parse.syntax.Construct;
import dev.cgloss.parse.syntax.OpaqueExpression;
import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Category;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.Literals;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.semantics.Value;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdInitializerExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorChainInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorInitializer;

/** Finds an array that is treated as a value: assigned to, stepped, copied at its initialization, or added. */
final class ArrayNotAssignable implements Matcher {
    private static final Set<Integer> STEPS = Set.of(
            IASTUnaryExpression.op_prefixIncr,
            IASTUnaryExpression.op_prefixDecr,
            IASTUnaryExpression.op_postFixIncr,
            IASTUnaryExpression.op_postFixDecr);

    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTBinaryExpression.class, this::binary);
        on.node(IASTUnaryExpression.class, this::step);
        on.node(IASTEqualsInitializer.class, this::initializer);
        on.node(ICPPASTConstructorInitializer.class, this::initializer);
    }

    private void binary(IASTBinaryExpression binary, Semantics semantics, Findings findings) {
        IASTExpression target = binary.getOperand1();
        Type left = semantics.typeOf(target);
        Type right = semantics.typeOf(binary.getOperand2());
        if (binary.getOperator() == IASTBinaryExpression.op_plus) {
            if ((isArray(left) || isArray(right))
                    && left.decayed().isPointer()
                    && right.decayed().isPointer()) {
                report("added", binary, semantics, findings)
                        .with("name", target)
                        .with("other", binary.getOperand2());
            }
        } else if (isArray(left) && binary.getOperator() == IASTBinaryExpression.op_assign) {
            offerCopy(
                    report("assigned", binary, semantics, findings)
                            .with("name", target)
                            .with("array", left),
                    binary,
                    semantics);
        } else if (binary.getOperator() == IASTBinaryExpression.op_assign) {
            element(binary, semantics, findings);
        } else if (isArray(left)
                && Nodes.isAssignment(binary)
                && (!semantics.isCpp()
                        || right.isArithmetic()
                        || right.decayed().isPointer())) {
            report("modified", binary, semantics, findings).with("name", target).with("array", left);
        }
    }

    /** {@code a[3] = {1, 2, 3};}, a declaration's syntax carried over into a statement. */
    private void element(IASTBinaryExpression assignment, Semantics semantics, Findings findings) {
        IASTNode value =
                assignment.getInitOperand2() instanceof OpaqueExpression inC && inC.kind() == Construct.BRACED_VALUE
                        ? inC.parts().get(0)
                        : assignment.getInitOperand2();
        if (assignment.getOperand1() instanceof IASTArraySubscriptExpression element
                && isArray(semantics.typeOf(element.getArrayExpression()))
                && semantics.typeOf(element).isScalar()
                && value instanceof IASTInitializerList list
                && list.getSize() > 1) {
            report("element", assignment, semantics, findings)
                    .with("element", element)
                    .with("name", element.getArrayExpression());
        }
    }

    private void step(IASTUnaryExpression step, Semantics semantics, Findings findings) {
        if (STEPS.contains(step.getOperator()) && isArray(semantics.typeOf(step.getOperand()))) {
            report("modified", step, semantics, findings)
                    .with("name", step.getOperand())
                    .with("array", semantics.typeOf(step.getOperand()));
        }
    }

    private void initializer(IASTInitializer initializer, Semantics semantics, Findings findings) {
        IASTExpression source = Nodes.soleValueOf(initializer)
                .filter(value -> value.getParent().equals(initializer) && !Literals.isString(value))
                .orElse(null);
        IASTNode owner = initializer.getParent();
        IASTName name = owner instanceof IASTDeclarator declarator
                ? Names.declaredBy(declarator)
                : owner instanceof ICPPASTConstructorChainInitializer member ? member.getMemberInitializerId() : null;
        if (source == null || name == null) {
            return;
        }
        Type array = Names.resolve(name).map(semantics.declarations()::typeOf).orElse(Type.UNKNOWN);
        if (isArray(array)
                && isCopy(semantics.valueOf(source), array, initializer)
                && !(Nodes.bare(source) instanceof IASTTypeIdInitializerExpression)) {
            report("initialized", owner, semantics, findings)
                    .with("name", name.toString())
                    .with("other", source);
        }
    }

    /** A prvalue array does initialize another, and since C++20 {@code bool b[1](a)} gives a value to the first element. */
    private boolean isCopy(Value source, Type array, IASTInitializer initializer) {
        if (source.type().isArray()
                ? source.category() != Category.LVALUE
                : !source.type().isPointer()) {
            return false;
        }
        Type element = array.innermostElement();
        return initializer instanceof IASTEqualsInitializer
                || (element.isSameUnqualified(source.type().decayed().pointee().innermostElement())
                        && !element.is(Builtin.BOOL)
                        && !element.pointee().is(Builtin.VOID));
    }

    /** Whether {@code va_list} and its like are arrays depends on the target. */
    private boolean isArray(Type type) {
        return type.isArray() && type.alias() == null;
    }

    private Match report(String variant, IASTNode at, Semantics semantics, Findings findings) {
        return findings.report(DeferredChecks.mayApplyTo(at, semantics) ? "in-template" : variant, at)
                .with("whole", at);
    }

    private void offerCopy(Match match, IASTBinaryExpression assignment, Semantics semantics) {
        IASTExpression to = assignment.getOperand1();
        IASTExpression from = assignment.getOperand2();
        Type target = semantics.typeOf(to);
        Type source = semantics.typeOf(from);
        if (!(assignment.getParent() instanceof IASTExpressionStatement)
                || target.innermostElement().isConst()
                || !source.element().isSameUnqualified(target.element())
                || source.bound().orElse(Long.MAX_VALUE) > target.bound().orElse(0)) {
            return;
        }
        if (Literals.isString(from)) {
            if (target.element().is(Builtin.CHAR)) {
                match.fix(
                        "strcpy",
                        edits -> edits.include("string.h")
                                .replace(assignment, "strcpy(%s, %s)".formatted(edits.text(to), edits.text(from))));
            }
            return;
        }
        if (semantics.isCpp() && !target.element().isArray()) {
            match.fix(
                    "std-copy",
                    edits -> edits.include("algorithm")
                            .replace(
                                    assignment,
                                    "std::copy(%1$s, %1$s + %2$d, %3$s)"
                                            .formatted(
                                                    Subjects.asPostfix(from, edits),
                                                    source.bound().orElseThrow(),
                                                    edits.text(to))));
        }
        if (!semantics.isCpp() || target.innermostElement().isScalar()) {
            match.fix(
                    "memcpy",
                    edits -> edits.include("string.h")
                            .replace(
                                    assignment,
                                    "memcpy(%1$s, %2$s, sizeof %2$s)"
                                            .formatted(edits.text(to), Subjects.asPostfix(from, edits))));
        }
    }
}
