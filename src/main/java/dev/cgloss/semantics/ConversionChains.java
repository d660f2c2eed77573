package dev.cgloss.semantics;

import dev.cgloss.semantics.ConversionChain.Kind;
import dev.cgloss.semantics.Destination.Role;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionList;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTForStatement;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSwitchStatement;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNewExpression;

/** Works out from where an expression stands how it is converted, in C and in C++. Parentheses make no difference. */
public final class ConversionChains {
    private final Semantics semantics;
    private final Arithmetic arithmetic;
    private final IASTExpression expression;
    private final IASTNode whole;
    private final ConversionChain start;

    private ConversionChains(IASTExpression expression, Semantics semantics) {
        this.semantics = semantics;
        this.arithmetic = Arithmetic.of(semantics);
        this.expression = Nodes.bare(expression);
        this.whole = Nodes.parenthesized(expression);
        this.start = new ConversionChain(semantics.valueOf(expression), List.of(), true);
    }

    public static ConversionChain of(IASTExpression expression, Semantics semantics) {
        return new ConversionChains(expression, semantics).chain();
    }

    private ConversionChain chain() {
        IASTNode user = whole.getParent();
        if (!start.type().isKnown() || start.value().category() == Category.UNKNOWN) {
            return start.unfinished();
        } else if (start.type().is(Builtin.VOID) || user instanceof IASTDeclSpecifier) {
            return start;
        }
        Optional<Destination> destination = semantics.destinationOf(expression);
        if (destination.isPresent()) {
            return into(destination.get());
        } else if (user instanceof IASTCastExpression cast) {
            return castTo(semantics.declarations().typeOf(cast.getTypeId()));
        } else if (user instanceof IASTFieldReference member) {
            return member.isPointerDereference() ? taken() : start;
        } else if (whole.getPropertyInParent() == IASTFunctionCallExpression.FUNCTION_NAME) {
            return semantics.isCpp() && start.type().isFunction() ? start : taken();
        } else if (user instanceof IASTExpressionStatement
                || whole.getPropertyInParent() == IASTForStatement.ITERATION) {
            return discarded();
        } else if (user instanceof IASTUnaryExpression unary && leavesOperandAlone(unary)) {
            return start;
        } else if (semantics.isCpp()
                && isOperator(user)
                && semantics.calls().at(user).isPresent()) {
            // Every operand but the object of a member operator has a destination.
            return start;
        } else if (isCppObject(start.type())) {
            return ofObject(user);
        } else if (isOperator(user) && hasObjectOperand(user)) {
            return start.unfinished();
        }
        return Blocks.isCondition(expression) ? tested(start) : asOperand(user);
    }

    private ConversionChain asOperand(IASTNode user) {
        if (user instanceof IASTBinaryExpression binary) {
            return inBinary(binary);
        } else if (user instanceof IASTConditionalExpression choice) {
            return asBranch(semantics.valueOf(choice));
        } else if (user instanceof IASTArraySubscriptExpression || Nodes.isUnary(user, IASTUnaryExpression.op_star)) {
            return start.read();
        } else if (user instanceof IASTSwitchStatement
                || Nodes.isUnary(user, IASTUnaryExpression.op_plus)
                || Nodes.isUnary(user, IASTUnaryExpression.op_minus)
                || Nodes.isUnary(user, IASTUnaryExpression.op_tilde)) {
            return promoted(Kind.PROMOTION);
        }
        return user instanceof IASTExpressionList ? discarded() : start.unfinished();
    }

    private ConversionChain into(Destination destination) {
        Call call = destination.call();
        if (call != null && call.name().startsWith("__builtin")) {
            // Many of these take any type, whatever they are declared with.
            return start.unfinished();
        } else if (destination.role() == Role.VARIADIC_ARGUMENT) {
            return asVariadicArgument();
        } else if (destination.role() == Role.UNNAMED_OBJECT
                && !(destination.owner() instanceof ICPPASTNewExpression)
                && !(whole.getParent() instanceof IASTInitializerList)) {
            return castTo(destination.type());
        }
        ConversionChain chain = to(start, destination.type());
        boolean mayBeMoved = destination.role() == Role.RETURN
                && expression instanceof IASTIdExpression
                && isCppObject(start.type())
                && chain.links().stream().anyMatch(link -> link.function() != null);
        return mayBeMoved ? start.unfinished() : chain;
    }

    private ConversionChain asVariadicArgument() {
        if (isCppObject(start.type())) {
            return start.unfinished();
        } else if (start.type().is(Builtin.FLOAT)) {
            return start.read().then(Kind.ARGUMENT_PROMOTION, Builtin.DOUBLE.type());
        }
        return semantics.isCpp() && start.type().is(Builtin.NULLPTR)
                ? start.read().then(Kind.NULL_POINTER, Builtin.VOID.type().pointer())
                : promoted(Kind.ARGUMENT_PROMOTION);
    }

    /** The change of type is the cast's own doing, so it is no link. */
    private ConversionChain castTo(Type type) {
        if (type.is(Builtin.VOID)) {
            return discarded();
        }
        return !semantics.isCpp() || (type.isScalar() && !start.type().isClass()) ? start.read() : start.unfinished();
    }

    private ConversionChain ofObject(IASTNode user) {
        ConversionChain converted = new ImplicitConversions(semantics)
                .choiceAt(expression)
                .flatMap(Resolution::function)
                .map(start::through)
                .orElseGet(start::unfinished);
        if (Blocks.isCondition(expression)) {
            return tested(converted);
        }
        boolean isBranchOfItsType = user instanceof IASTConditionalExpression choice
                && semantics.typeOf(choice).isSameUnqualified(start.type());
        return isBranchOfItsType ? start : converted.unfinished();
    }

    /** C compares a condition with 0 as it is. */
    private ConversionChain tested(ConversionChain chain) {
        return semantics.isCpp() ? to(chain, Builtin.BOOL.type()) : chain.read();
    }

    private ConversionChain inBinary(IASTBinaryExpression binary) {
        boolean isLeft = whole.equals(binary.getOperand1());
        IASTExpression other = isLeft ? binary.getOperand2() : binary.getOperand1();
        Type otherType = semantics.typeOf(other).decayed();
        if (isLeft && (Nodes.isAssignment(binary) || binary.getOperator() == IASTBinaryExpression.op_pmdot)) {
            return start;
        }
        return switch (binary.getOperator()) {
            case IASTBinaryExpression.op_shiftLeft,
                    IASTBinaryExpression.op_shiftRight,
                    IASTBinaryExpression.op_shiftLeftAssign,
                    IASTBinaryExpression.op_shiftRightAssign -> promoted(Kind.PROMOTION);
            case IASTBinaryExpression.op_assign, IASTBinaryExpression.op_pmdot, IASTBinaryExpression.op_pmarrow ->
                start.read().unfinished();
            default -> {
                if (other == null || !otherType.isKnown()) {
                    yield start.read().unfinished();
                } else if (isNumber(start.type()) && isNumber(otherType)) {
                    yield balancedTo(arithmetic.common(arithmetic.promoted(expression), arithmetic.promoted(other)));
                } else if (semantics.isCpp() && otherType.isPointer() && isAdditive(binary)) {
                    yield promoted(Kind.PROMOTION);
                }
                yield isComparison(binary) ? comparedWith(other, otherType) : start.read();
            }
        };
    }

    /** Of two pointers, the one that the other converts to stays as it is. C converts towards {@code void *}. */
    private ConversionChain comparedWith(IASTExpression other, Type otherType) {
        Type own = start.type().decayed();
        if (own.equals(otherType) || (own.isPointer() && semantics.constants().isNullPointerConstant(other))) {
            return start.read();
        } else if (!semantics.isCpp()) {
            return otherType.pointee().is(Builtin.VOID) || semantics.constants().isNullPointerConstant(expression)
                    ? to(start, otherType)
                    : start.read();
        } else if (own.isPointer()
                && Conversions.of(semantics).implicit(other, own).exists().isYes()) {
            return start.read();
        }
        return to(start, otherType);
    }

    private ConversionChain asBranch(Value result) {
        if (!result.type().isKnown()) {
            return start.unfinished();
        } else if (result.category() != Category.PRVALUE) {
            return start;
        } else if (semantics.isCpp() && start.type().isSameUnqualified(result.type())) {
            return start.read();
        }
        return isNumber(start.type()) && result.type().isArithmetic()
                ? balancedTo(result.type())
                : to(start, result.type());
    }

    /** Beside a floating operand, an integer is converted without being promoted first. */
    private ConversionChain balancedTo(Type common) {
        return (common.isFloating() ? start.read() : promoted(Kind.PROMOTION)).changedTo(Kind.USUAL_ARITHMETIC, common);
    }

    private ConversionChain promoted(Kind kind) {
        return isNumber(start.type()) ? start.read().changedTo(kind, arithmetic.promoted(expression)) : start.read();
    }

    private ConversionChain taken() {
        return isCppObject(start.type()) ? start : start.read();
    }

    /** C++ reads a discarded value only if it is volatile, and then only for some forms of expression. */
    private ConversionChain discarded() {
        return !semantics.isCpp() ? start.read() : start.type().isVolatile() ? start.unfinished() : start;
    }

    private ConversionChain to(ConversionChain chain, Type type) {
        return new ChainToType(semantics, expression).convert(chain, type);
    }

    private boolean leavesOperandAlone(IASTUnaryExpression unary) {
        return switch (unary.getOperator()) {
            case IASTUnaryExpression.op_amper,
                    IASTUnaryExpression.op_sizeof,
                    IASTUnaryExpression.op_alignOf,
                    IASTUnaryExpression.op_typeid,
                    IASTUnaryExpression.op_noexcept,
                    IASTUnaryExpression.op_prefixIncr,
                    IASTUnaryExpression.op_prefixDecr,
                    IASTUnaryExpression.op_postFixIncr,
                    IASTUnaryExpression.op_postFixDecr -> true;
            default -> false;
        };
    }

    private static boolean isOperator(IASTNode node) {
        return node instanceof IASTBinaryExpression
                || node instanceof IASTUnaryExpression
                || node instanceof IASTArraySubscriptExpression;
    }

    private static boolean isAdditive(IASTBinaryExpression binary) {
        return binary.getOperator() == IASTBinaryExpression.op_plus
                || binary.getOperator() == IASTBinaryExpression.op_minus;
    }

    private static boolean isComparison(IASTBinaryExpression binary) {
        return switch (binary.getOperator()) {
            case IASTBinaryExpression.op_equals,
                    IASTBinaryExpression.op_notequals,
                    IASTBinaryExpression.op_lessThan,
                    IASTBinaryExpression.op_lessEqual,
                    IASTBinaryExpression.op_greaterThan,
                    IASTBinaryExpression.op_greaterEqual -> true;
            default -> false;
        };
    }

    private boolean hasObjectOperand(IASTNode operation) {
        return Arrays.stream(operation.getChildren())
                .anyMatch(child -> child instanceof IASTExpression operand && isCppObject(semantics.typeOf(operand)));
    }

    /** Whether it may bring overloaded operators and conversion functions. */
    private boolean isCppObject(Type type) {
        return semantics.isCpp() && (type.isClass() || type.isOpaque());
    }

    private static boolean isNumber(Type type) {
        return type.isArithmetic() || (type.isEnum() && !Arithmetic.isScopedEnum(type));
    }
}
