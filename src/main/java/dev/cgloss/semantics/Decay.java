package dev.cgloss.semantics;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;

/** Where an array or a function turns into a pointer. */
public final class Decay {
    private Decay() {}

    /** For an expression of array or function type. Calling a function by its name does not count. */
    public static Truth happensTo(IASTExpression expression, Semantics semantics) {
        IASTNode whole = Nodes.parenthesized(expression);
        IASTNode user = whole.getParent();
        Optional<Destination> destination = semantics
                .destinationOf(expression)
                .filter(known -> !known.type().isOpaque() || known.role() == Destination.Role.VARIADIC_ARGUMENT);
        if (destination.isPresent()) {
            return into(destination.get(), expression, semantics);
        } else if (user instanceof IASTUnaryExpression unary) {
            return Truth.of(Set.of(
                            IASTUnaryExpression.op_star,
                            IASTUnaryExpression.op_plus,
                            IASTUnaryExpression.op_not,
                            IASTUnaryExpression.op_throw)
                    .contains(unary.getOperator()));
        } else if (user instanceof IASTCastExpression cast) {
            Type target = semantics.declarations().typeOf(cast.getTypeId());
            return semantics.isCpp() && !target.isScalar() ? Truth.UNKNOWN : Truth.of(!target.is(Builtin.VOID));
        } else if (Blocks.isCondition(expression)) {
            return Truth.YES;
        } else if (user instanceof IASTBinaryExpression binary) {
            return asOperand(whole, binary, semantics);
        } else if (user instanceof IASTConditionalExpression choice) {
            Type result = semantics.typeOf(choice);
            return !semantics.isCpp() || result.isPointer()
                    ? Truth.YES
                    : result.isOpaque() ? Truth.UNKNOWN : happensTo(choice, semantics);
        } else if (whole.getPropertyInParent() == IASTFunctionCallExpression.FUNCTION_NAME
                || user instanceof IASTDeclSpecifier
                || user instanceof IASTExpressionStatement) {
            return Truth.NO;
        } else if (user instanceof IASTFunctionCallExpression call) {
            return asArgument(whole, call, semantics);
        }
        // C has no references, so whatever takes the value takes a pointer.
        return !semantics.isCpp()
                        || (user instanceof IASTArraySubscriptExpression access
                                && whole.equals(access.getArrayExpression()))
                ? Truth.YES
                : Truth.UNKNOWN;
    }

    /** For a call that was not resolved: it does not matter which overload is meant if none takes a reference here. */
    private static Truth asArgument(IASTNode argument, IASTFunctionCallExpression call, Semantics semantics) {
        Optional<IASTName> callee = Names.in(call.getFunctionNameExpression());
        if (!semantics.isCpp()) {
            return callee.filter(name -> mayBeMacro(name.toString())).isPresent() ? Truth.UNKNOWN : Truth.YES;
        }
        int index = List.of(call.getArguments()).indexOf(argument);
        List<Type> overloads = callee.map(Names::candidates).orElse(List.of()).stream()
                .map(semantics.declarations()::typeOf)
                .toList();
        boolean allByValue = overloads.stream()
                .allMatch(overload -> overload.isFunction()
                        && overload.parameters().stream().skip(index).limit(1).allMatch(Type::isScalar));
        return allByValue
                        && overloads.stream()
                                .anyMatch(overload -> overload.parameters().size() > index)
                ? Truth.YES
                : Truth.UNKNOWN;
    }

    /** Such as {@code ARRAY_SIZE} or {@code countof}, from a header that cgloss cannot see. */
    private static boolean mayBeMacro(String name) {
        return name.equals(name.toUpperCase(Locale.ROOT)) || name.endsWith("of") || name.endsWith("_size");
    }

    private static Truth into(Destination destination, IASTExpression expression, Semantics semantics) {
        Type target = destination.type().withoutReference();
        if (target.isClass() && semantics.isCpp()) {
            return Conversions.of(semantics)
                    .implicit(expression, destination.type())
                    .function()
                    .map(constructor -> constructor.parameter(0).isScalar() ? Truth.YES : Truth.UNKNOWN)
                    .orElse(Truth.UNKNOWN);
        }
        return target.isOpaque() && destination.type().isReference()
                ? Truth.UNKNOWN
                : Truth.of(!target.isArray() && !target.isFunction());
    }

    private static Truth asOperand(IASTNode operand, IASTBinaryExpression binary, Semantics semantics) {
        boolean isLeft = operand.equals(binary.getOperand1());
        Type other = semantics.typeOf(isLeft ? binary.getOperand2() : binary.getOperand1());
        if (Nodes.isAssignment(binary) && isLeft) {
            return Truth.NO;
        }
        return semantics.isCpp() && (other.isClass() || other.isOpaque()) ? Truth.UNKNOWN : Truth.YES;
    }
}
