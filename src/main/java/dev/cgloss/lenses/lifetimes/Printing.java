package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Argument;
import dev.cgloss.semantics.Methods;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Resolution;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import java.util.Arrays;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTIfStatement;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTNullStatement;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.IFunction;
import org.jspecify.annotations.Nullable;

/** Recognises output, which changes nothing that the trace is about. */
record Printing(Machine machine) {

    /** A call of one of C's or C++'s printing functions, or the library's own {@code <<} on a stream. */
    boolean isPrinting(IASTExpression expression) {
        Semantics semantics = machine.semantics();
        if (expression instanceof IASTFunctionCallExpression call) {
            return semantics
                            .calls()
                            .isLibraryCall(
                                    call, "printf", "fprintf", "puts", "fputs", "putchar", "fflush", "print", "println")
                    && Arrays.stream(call.getArguments())
                            .noneMatch(argument -> machine.classes()
                                    .holdsOwn(Argument.of(argument, semantics).type()));
        }
        if (!(expression instanceof IASTBinaryExpression shift)
                || shift.getOperator() != IASTBinaryExpression.op_shiftLeft) {
            return false;
        }
        Type value = semantics.typeOf(shift.getOperand2());
        if (machine.classes().holdsOwn(value) || !isStream(shift.getOperand1())) {
            return false;
        }
        boolean isManipulator = Names.in(shift.getOperand2()).stream()
                .flatMap(name -> Names.candidates(name).stream())
                .anyMatch(found ->
                        found instanceof IFunction && semantics.declarations().isFromLibrary(found));
        if (isManipulator || value.isArithmetic() || value.decayed().pointee().isCharacter()) {
            return true;
        }
        return value.isKnown()
                && !value.isFunction()
                && (!machine.unseen().declares("operator <<")
                        || semantics
                                .calls()
                                .resolutionAt(shift)
                                .flatMap(Resolution::function)
                                .filter(machine.unseen()::isFromLibrary)
                                .isPresent());
    }

    private boolean isStream(IASTExpression expression) {
        IASTExpression first = Nodes.bare(expression);
        while (machine.semantics().typeOf(first).isOpaque()
                && Nodes.isBinary(first, IASTBinaryExpression.op_shiftLeft)) {
            first = Nodes.bare(((IASTBinaryExpression) first).getOperand1());
        }
        Type type = machine.semantics().typeOf(first);
        return !machine.classes().isOwn(type)
                && Methods.of(machine.semantics()).hierarchyOf(type).stream()
                        .anyMatch(base -> base.isNamed("std::basic_ostream"));
    }

    /** Whether the code does no more than read and print, so that it does not matter whether it runs. */
    boolean onlyPrints(@Nullable IASTNode code) {
        return code == null || Nodes.within(code, IASTNode.class).stream().allMatch(this::isIdle);
    }

    private boolean isIdle(IASTNode node) {
        if (machine.semantics().paste().isSynthetic(node)) {
            return false;
        } else if (node instanceof IASTStatement) {
            return node instanceof IASTCompoundStatement
                    || node instanceof IASTExpressionStatement
                    || node instanceof IASTIfStatement
                    || node instanceof IASTNullStatement;
        }
        if (!(node instanceof IASTExpression expression)) {
            return node instanceof IASTName;
        } else if (node instanceof IASTFieldReference access) {
            return !access.isPointerDereference()
                    || machine.semantics().typeOf(access.getFieldOwner()).isPointer();
        } else if (node instanceof IASTIdExpression || node instanceof IASTLiteralExpression) {
            return !machine.classes().isOwn(machine.semantics().typeOf(expression))
                    || node.getParent() instanceof IASTFieldReference;
        }
        boolean onlyReads = (node instanceof IASTBinaryExpression && !Nodes.isAssignment(node))
                || node instanceof IASTConditionalExpression
                || Nodes.isUnary(node, IASTUnaryExpression.op_bracketedPrimary)
                || Nodes.isUnary(node, IASTUnaryExpression.op_not)
                || Nodes.isUnary(node, IASTUnaryExpression.op_minus);
        return isPrinting(expression)
                || (onlyReads
                        && machine.semantics().typeOf(expression).decayed().isScalar()
                        && machine.semantics().calls().resolutionAt(node).isEmpty());
    }
}
