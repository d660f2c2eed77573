package dev.cgloss.semantics;

import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSwitchStatement;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeleteExpression;

/** The conversion function that turns a class object into a scalar where it initializes no object of its own. */
public record ImplicitConversions(Semantics semantics) {
    /** For a condition, the value of a scalar variable or assignment, and an operand of a built-in operator. */
    public Optional<Resolution> choiceAt(IASTExpression object) {
        Destination destination = semantics.destinationOf(object).orElse(null);
        if (destination != null) {
            return destination.role() == Destination.Role.ASSIGNMENT
                            || destination.role() == Destination.Role.VARIABLE
                            || destination.role() == Destination.Role.MEMBER
                    ? choice(
                            destination.type(),
                            destination.role() == Destination.Role.ASSIGNMENT
                                    ? Initialization.Syntax.COPY
                                    : Initialization.Syntax.PARENTHESES,
                            object)
                    : Optional.empty();
        }
        IASTNode user = Nodes.user(object);
        Resolution overloads = semantics.calls().resolutionAt(user).orElse(null);
        if (overloads != null && overloads.candidates().stream().anyMatch(Candidate::mayBeViable)) {
            return Optional.empty();
        } else if (Blocks.isCondition(object)) {
            return choice(Builtin.BOOL.type(), Initialization.Syntax.PARENTHESES, object);
        }
        List<Signature> functions = Methods.of(semantics).conversionFunctionsOf(semantics.typeOf(object));
        Type result = functions.size() == 1 ? functions.get(0).type().result().decayed() : Type.UNKNOWN;
        return (result.isArithmetic() && takesNumber(user, object))
                        || (result.isPointer() && takesPointer(user, object))
                ? choice(result, Initialization.Syntax.COPY, object)
                : Optional.empty();
    }

    private boolean takesPointer(IASTNode user, IASTExpression object) {
        if (user instanceof IASTBinaryExpression binary && !Nodes.isAssignment(binary)) {
            return semantics
                    .typeOf(Nodes.isWithin(object, binary.getOperand1()) ? binary.getOperand2() : binary.getOperand1())
                    .isScalar();
        }
        return Nodes.isUnary(user, IASTUnaryExpression.op_star)
                || user instanceof ICPPASTDeleteExpression
                || (user instanceof IASTArraySubscriptExpression subscript
                        && Nodes.isWithin(object, subscript.getArrayExpression()));
    }

    private boolean takesNumber(IASTNode user, IASTExpression object) {
        if (user instanceof IASTBinaryExpression binary) {
            boolean isLeft = Nodes.isWithin(object, binary.getOperand1());
            Type other = semantics.typeOf(isLeft ? binary.getOperand2() : binary.getOperand1());
            return !(isLeft && Nodes.isAssignment(binary))
                    && (other.isArithmetic()
                            || (!Nodes.isAssignment(binary) && other.isSameUnqualified(semantics.typeOf(object))))
                    && Methods.of(semantics).seesAllOf(semantics.typeOf(object));
        }
        return user instanceof IASTSwitchStatement
                || Nodes.isUnary(user, IASTUnaryExpression.op_minus)
                || Nodes.isUnary(user, IASTUnaryExpression.op_plus)
                || (user instanceof IASTArraySubscriptExpression subscript
                        && semantics
                                .typeOf(subscript.getArrayExpression())
                                .decayed()
                                .isPointer());
    }

    private Optional<Resolution> choice(Type to, Initialization.Syntax syntax, IASTExpression object) {
        return Optional.ofNullable(Initializations.of(semantics)
                .trying(to, syntax, List.of(Argument.of(object, semantics)))
                .resolution());
    }
}
