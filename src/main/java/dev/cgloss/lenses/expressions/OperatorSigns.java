package dev.cgloss.lenses.expressions;

import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import java.util.Arrays;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionList;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdInitializerExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeleteExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFoldExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTPackExpansionExpression;
import org.jspecify.annotations.Nullable;

/** The punctuation of expressions. Null for a sign with only one meaning, and where the place does not tell. */
record OperatorSigns(Semantics semantics) {
    private static final Set<String> OVERLOADABLE = Set.of("&", "&&", "*", "=", "[", "<", ">", "<<", ">>", "->");

    @Nullable
    String meaningOf(PlacedToken token, IASTExpression owner) {
        String text = token.text();
        if (owner instanceof IASTBinaryExpression
                || owner instanceof IASTUnaryExpression
                || owner instanceof IASTArraySubscriptExpression) {
            return inOperation(token, owner);
        } else if (owner instanceof IASTFieldReference member && text.equals("->")) {
            return semantics.isCpp() && semantics.typeOf(member.getFieldOwner()).isClass()
                    ? "Calls the object's operator->, and takes a member of what that points to."
                    : "Takes a member of the object that is pointed to.";
        } else if (owner instanceof IASTFunctionCallExpression call) {
            return text.equals(",")
                    ? "Separates arguments. It does not say which is evaluated first."
                    : text.equals("(") ? inCall(call) : null;
        } else if (owner instanceof IASTCastExpression cast) {
            String opener = cast.getOperator() == IASTCastExpression.op_cast ? "(" : "<";
            return text.equals(opener) ? "A cast: these enclose the type to convert to." : null;
        } else if (owner instanceof ICPPASTLambdaExpression) {
            return inLambda(token);
        }
        return switch (text) {
            case ":" ->
                owner instanceof IASTConditionalExpression
                        ? "Separates the two results of ?:, of which only one is evaluated."
                        : null;
            case "," ->
                owner instanceof IASTExpressionList
                        ? "The comma operator: evaluates the left side, discards it, and gives the right side."
                        : null;
            case "..." ->
                owner instanceof ICPPASTPackExpansionExpression
                        ? "Expands a pack: what stands before it is repeated for each element."
                        : owner instanceof ICPPASTFoldExpression
                                ? "A fold: the operator is put between all elements of the pack."
                                : null;
            case "(" ->
                owner instanceof IASTTypeIdInitializerExpression
                        ? "A compound literal: these enclose the type of an unnamed object."
                        : owner instanceof IASTTypeIdExpression
                                ? "These enclose the type that is asked about. It is not a call."
                                : null;
            case "[" -> owner instanceof ICPPASTDeleteExpression ? "Deletes a whole array that came from new[]." : null;
            default -> null;
        };
    }

    private @Nullable String inOperation(PlacedToken token, IASTExpression operation) {
        String text = token.text();
        if (Nodes.isUnary(operation, IASTUnaryExpression.op_bracketedPrimary)) {
            return !text.equals("(") ? null : "These only enclose an expression. They are neither a call nor a cast.";
        } else if (text.equals("...")) {
            return Nodes.isUnary(operation, IASTUnaryExpression.op_sizeofParameterPack)
                    ? "With sizeof: the number of elements in a pack."
                    : Nodes.isBinary(operation, IASTBinaryExpression.op_ellipses)
                            ? "A range of values, both ends included."
                            : null;
        } else if (!OVERLOADABLE.contains(text)) {
            return null;
        } else if (semantics.isCpp() && semantics.calls().at(operation).isPresent()) {
            return "An overloaded operator: this calls a function named operator" + (text.equals("[") ? "[]" : text)
                    + ".";
        }
        String builtIn = operation instanceof IASTUnaryExpression unary ? asPrefix(text, unary) : asInfix(text);
        boolean mayBeOverloaded = semantics.isCpp()
                && Arrays.stream(operation.getChildren())
                        .filter(IASTExpression.class::isInstance)
                        .map(operand -> semantics.typeOf((IASTExpression) operand))
                        .anyMatch(type -> type.isOpaque() || type.isClass());
        return builtIn != null && mayBeOverloaded
                ? builtIn + " An operand's class may overload it to mean something else."
                : builtIn;
    }

    private static @Nullable String asPrefix(String text, IASTUnaryExpression unary) {
        return switch (text) {
            case "&" -> "Address-of: gives a pointer to its operand.";
            case "*" -> "Dereference: gives what the pointer points to.";
            case "&&" ->
                unary.getOperator() == IASTUnaryExpression.op_labelReference
                        ? "The address of a label, a GNU extension."
                        : null;
            default -> null;
        };
    }

    private static @Nullable String asInfix(String text) {
        return switch (text) {
            case "&" -> "Bitwise and: keeps the bits that are set in both operands.";
            case "&&" -> "Logical and: the right side is evaluated only if the left is true.";
            case "*" -> "Multiplication.";
            case "=" -> "Assignment: gives a new value to an object that already exists.";
            case "[" -> "Subscript: a[i] is *(a + i).";
            case "<" -> "Comparison: less than.";
            case ">" -> "Comparison: greater than.";
            case "<<" -> "Shifts the bits to the left.";
            case ">>" -> "Shifts the bits to the right.";
            default -> null;
        };
    }

    private @Nullable String inCall(IASTFunctionCallExpression call) {
        Type callee = semantics.typeOf(call.getFunctionNameExpression());
        if (semantics.calls().typeNamedBy(call).isPresent()) {
            return "Makes a value of the type that is named, from these arguments.";
        } else if (callee.isClass()) {
            return "Calls an object as if it were a function.";
        }
        return callee.isPointer()
                ? "A call through a pointer to a function."
                : semantics.calls().at(call).isPresent() ? "A function call: these enclose its arguments." : null;
    }

    private static @Nullable String inLambda(PlacedToken token) {
        boolean isDefault = token.follows("[");
        return switch (token.text()) {
            case "[" -> "Begins a lambda: these enclose what it captures.";
            case "&" -> isDefault ? "The lambda captures by reference the local variables that it uses." : null;
            case "=" -> isDefault ? "The lambda captures by copy the local variables that it uses." : null;
            default -> null;
        };
    }
}
