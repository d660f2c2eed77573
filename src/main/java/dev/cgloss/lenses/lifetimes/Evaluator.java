package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Category;
import dev.cgloss.semantics.Conversions;
import dev.cgloss.semantics.Initialization.Syntax;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Traits;
import dev.cgloss.semantics.Truth;
import dev.cgloss.semantics.Type;
import dev.cgloss.semantics.Value;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionList;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCastExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeleteExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNewExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTSimpleTypeConstructorExpression;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions. Every result is a cell: the object of a glvalue, or a new one for a prvalue. */
record Evaluator(Machine machine) {

    Cell evaluate(IASTExpression expression) {
        return evaluate(expression, null);
    }

    /** @param target the object that a class prvalue initializes; without one it becomes a temporary */
    Cell evaluate(IASTExpression expression, @Nullable Cell target) {
        return machine.in(expression, () -> {
            Cell result = dispatch(Nodes.bare(expression), target);
            if (target != null && !result.equals(target)) {
                throw machine.stop("How this value is made cannot be told.");
            }
            return result;
        });
    }

    Cell produce(Type type, @Nullable Cell target, Consumer<Cell> initialize) {
        Cell object = target != null && !type.isReference() ? target : Cell.temporary(type);
        initialize.accept(object);
        if (target == null) {
            machine.scopes().addTemporary(object);
        }
        return object;
    }

    private Cell dispatch(IASTExpression expression, @Nullable Cell target) {
        Semantics semantics = machine.semantics();
        Type type = semantics.typeOf(expression);
        if (semantics.paste().isSynthetic(expression)) {
            throw machine.stop("Code is left out here, or could not be read.");
        } else if (expression instanceof IASTLiteralExpression literal) {
            return literal(literal, type);
        } else if (expression instanceof IASTIdExpression id) {
            return new Locations(machine).named(id);
        } else if (expression instanceof IASTFieldReference member) {
            return new Locations(machine).member(member);
        } else if (expression instanceof ICPPASTSimpleTypeConstructorExpression
                || (expression instanceof IASTFunctionCallExpression call
                        && semantics.calls().typeNamedBy(call).isPresent())) {
            return produce(type, target, object -> machine.initializer().initializeAs(object, expression));
        } else if (expression instanceof IASTFunctionCallExpression call) {
            return new Invocations(machine).evaluate(call, target);
        } else if (expression instanceof IASTCastExpression cast) {
            return cast(cast, target);
        } else if (expression instanceof IASTConditionalExpression choice) {
            return choose(choice, target);
        } else if (expression instanceof IASTExpressionList list) {
            return sequence(list, target);
        } else if (expression instanceof ICPPASTLambdaExpression lambda) {
            return produce(type, target, closure -> new Lambdas(machine).capture(closure, lambda));
        } else if (expression instanceof ICPPASTNewExpression made) {
            return Cell.holding(type, new Heap(machine).create(made));
        } else if (expression instanceof ICPPASTDeleteExpression deletion) {
            new Heap(machine).delete(deletion);
            return Cell.temporary(type);
        } else if (Nodes.isUnary(expression, IASTUnaryExpression.op_typeid)) {
            return typeInfo(((IASTUnaryExpression) expression).getOperand(), type);
        } else if (isUnevaluated(expression)) {
            return constant(expression);
        } else if (expression instanceof IASTUnaryExpression unary
                && unary.getOperator() == IASTUnaryExpression.op_throw) {
            throw machine.exceptions().raise(unary.getOperand());
        } else if (expression instanceof IASTUnaryExpression
                || expression instanceof IASTBinaryExpression
                || expression instanceof IASTArraySubscriptExpression) {
            return new Operations(machine).evaluate(expression, target);
        }
        throw machine.stop("This kind of expression is not followed.");
    }

    private static boolean isUnevaluated(IASTExpression expression) {
        return expression instanceof IASTTypeIdExpression
                || Nodes.isUnary(expression, IASTUnaryExpression.op_sizeof)
                || Nodes.isUnary(expression, IASTUnaryExpression.op_alignOf)
                || Nodes.isUnary(expression, IASTUnaryExpression.op_noexcept);
    }

    /** Only a glvalue of a polymorphic class is evaluated. */
    private Cell typeInfo(IASTExpression operand, Type result) {
        Value value = machine.semantics().valueOf(operand);
        if (!value.type().isKnown()) {
            throw machine.stop("The type of this value is not known.");
        } else if (value.category() != Category.PRVALUE
                && Traits.of(machine.semantics()).isPolymorphic(value.type()).isYes()) {
            evaluate(operand);
        }
        return Cell.unseen(result);
    }

    Cell constant(IASTExpression expression) {
        Semantics semantics = machine.semantics();
        return Cell.holding(
                semantics.typeOf(expression), Datum.of(semantics.constants().valueOf(expression)));
    }

    private Cell literal(IASTLiteralExpression literal, Type type) {
        Cell self = machine.frame().self();
        if (literal.getKind() == IASTLiteralExpression.lk_this && self != null) {
            return Cell.holding(self.type.pointer(), self.address());
        } else if (literal.getKind() == IASTLiteralExpression.lk_nullptr) {
            return Cell.holding(type, Datum.NULL);
        } else if (machine.classes().leadsToOwn(type)) {
            throw machine.stop("A user-defined literal is not followed.");
        }
        Cell value = constant(literal);
        value.isExposed = type.isArray();
        return value;
    }

    private Cell cast(IASTCastExpression cast, @Nullable Cell target) {
        Type type = machine.semantics().declarations().typeOf(cast.getTypeId());
        Operand operand = Operand.of(cast.getOperand(), machine);
        if (type.is(Builtin.VOID)) {
            operand.evaluate(machine);
            return Cell.temporary(type);
        } else if (cast.getOperator() == ICPPASTCastExpression.op_dynamic_cast) {
            return new Locations(machine).castDynamically(operand.evaluate(machine), type);
        } else if (type.isReference()) {
            Conversions conversions = Conversions.of(machine.semantics());
            Type referent = type.withoutReference();
            if (!conversions
                    .isRelated(operand.type(), referent)
                    .or(conversions.isRelated(referent, operand.type()))
                    .isYes()) {
                throw machine.stop("A cast to a reference of another type is not followed.");
            }
            return machine.classes().view(operand.evaluate(machine), referent);
        }
        return produce(
                type, target, result -> machine.initializer().initialize(result, Syntax.PARENTHESES, List.of(operand)));
    }

    private Cell choose(IASTConditionalExpression choice, @Nullable Cell target) {
        IASTExpression positive = choice.getPositiveResultExpression();
        IASTExpression negative = choice.getNegativeResultExpression();
        Value result = machine.semantics().valueOf(choice);
        Truth truth = machine.scalars().test(Operand.of(choice.getLogicalConditionExpression(), machine));
        if (truth == Truth.UNKNOWN
                && result.category() == Category.PRVALUE
                && (result.type().isArithmetic() || result.type().pointee().isCharacter())
                && new Printing(machine).onlyPrints(positive)
                && new Printing(machine).onlyPrints(negative)) {
            return Cell.unseen(result.type());
        } else if (truth == Truth.UNKNOWN || positive == null) {
            throw machine.in(choice.getLogicalConditionExpression(), () -> machine.stop(Branches.UNDECIDED));
        }
        IASTExpression chosen = truth.isYes() ? positive : negative;
        if (result.category() == Category.PRVALUE && !result.type().is(Builtin.VOID)) {
            return produce(
                    result.type(), target, value -> machine.initializer().copy(value, Operand.of(chosen, machine)));
        }
        Cell object = evaluate(chosen);
        if (result.category() == Category.UNKNOWN) {
            machine.exposure().expose(object);
        }
        return machine.classes().view(object, result.type());
    }

    private Cell sequence(IASTExpressionList list, @Nullable Cell target) {
        if (machine.unseen().declares("operator ,")) {
            throw machine.stop("An overloaded comma is not followed.");
        }
        IASTExpression[] all = list.getExpressions();
        Arrays.stream(all).limit(all.length - 1L).forEach(this::evaluate);
        return evaluate(all[all.length - 1], target);
    }
}
