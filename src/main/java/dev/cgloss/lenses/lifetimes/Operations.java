package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Category;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Resolution;
import dev.cgloss.semantics.Truth;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Standard;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.jspecify.annotations.Nullable;

/** Evaluates the unary and binary operators and subscripts, built-in or overloaded. */
record Operations(Machine machine) {
    private static final int SUBSCRIPT = -1;
    private static final Map<Integer, Integer> COMPOUND = Map.of(
            IASTBinaryExpression.op_plusAssign, IASTBinaryExpression.op_plus,
            IASTBinaryExpression.op_minusAssign, IASTBinaryExpression.op_minus,
            IASTBinaryExpression.op_multiplyAssign, IASTBinaryExpression.op_multiply,
            IASTBinaryExpression.op_divideAssign, IASTBinaryExpression.op_divide,
            IASTBinaryExpression.op_moduloAssign, IASTBinaryExpression.op_modulo,
            IASTBinaryExpression.op_binaryAndAssign, IASTBinaryExpression.op_binaryAnd,
            IASTBinaryExpression.op_binaryOrAssign, IASTBinaryExpression.op_binaryOr,
            IASTBinaryExpression.op_binaryXorAssign, IASTBinaryExpression.op_binaryXor,
            IASTBinaryExpression.op_shiftLeftAssign, IASTBinaryExpression.op_shiftLeft,
            IASTBinaryExpression.op_shiftRightAssign, IASTBinaryExpression.op_shiftRight);

    Cell evaluate(IASTExpression operation, @Nullable Cell target) {
        List<Operand> operands = Arrays.stream(operation.getChildren())
                .filter(IASTInitializerClause.class::isInstance)
                .map(clause -> Operand.of((IASTInitializerClause) clause, machine))
                .toList();
        Order order = orderOf(operation);
        if (new Printing(machine).isPrinting(operation)) {
            return new Invocations(machine).evaluateAll(operands, order).get(0);
        }
        Resolution resolution =
                machine.semantics().calls().resolutionAt(operation).orElse(null);
        if (isLogical(operation) && (resolution == null || resolution.viable().isEmpty())) {
            return Cell.holding(Builtin.BOOL.type(), Datum.of(logical(operation, operands)));
        } else if (!Nodes.isUnary(operation, IASTUnaryExpression.op_amper)
                && operands.stream().anyMatch(operand -> SmartPointers.isOne(operand.type(), machine))
                && machine.unseen().offersNothingOwn(resolution)) {
            return new SmartPointers(machine).operate(operation, operands, order);
        } else if (resolution != null && resolution.function().isPresent()) {
            return new Invocations(machine)
                    .callOperator(
                            resolution.function().get(),
                            withDummy(operation, operands),
                            order == Order.OPERANDS && !goesRight(operation) ? Order.ARGUMENTS : order,
                            target);
        } else if (!machine.unseen().offersNothingOwn(resolution)) {
            throw machine.stop("Which function this operator calls cannot be told.");
        }
        List<Cell> cells = new Invocations(machine).evaluateAll(operands, order);
        Type type = machine.semantics().typeOf(operation);
        if (Nodes.isUnary(operation, IASTUnaryExpression.op_amper)) {
            Cell object = cells.get(0);
            return Cell.holding(type, object.type.isFunction() ? object.load() : object.address());
        } else if (cells.stream().anyMatch(cell -> cell.type.isClass() || cell.type.isOpaque())) {
            cells.forEach(machine.exposure()::expose);
            return Cell.unseen(type);
        } else if (operation instanceof IASTUnaryExpression unary) {
            return unary(unary.getOperator(), cells.get(0), type);
        } else if (cells.size() != 2) {
            throw machine.stop("This code could not be read.");
        }
        int operator = operation instanceof IASTBinaryExpression binary ? binary.getOperator() : SUBSCRIPT;
        return binary(operator, cells.get(0), cells.get(1), type);
    }

    private Order orderOf(IASTExpression operation) {
        boolean isSequenced = machine.semantics().standard().atLeast(Standard.CPP17);
        if (Nodes.isAssignment(operation)) {
            return isSequenced ? Order.RIGHT_TO_LEFT : Order.ARGUMENTS;
        }
        return goesRight(operation) && isSequenced ? Order.LEFT_TO_RIGHT : Order.OPERANDS;
    }

    private static boolean goesRight(IASTExpression operation) {
        return operation instanceof IASTArraySubscriptExpression
                || isLogical(operation)
                || Nodes.isBinary(operation, IASTBinaryExpression.op_shiftLeft)
                || Nodes.isBinary(operation, IASTBinaryExpression.op_shiftRight);
    }

    private static List<Operand> withDummy(IASTExpression operation, List<Operand> operands) {
        Type type = Builtin.INT.type();
        return Nodes.isUnary(operation, IASTUnaryExpression.op_postFixIncr)
                        || Nodes.isUnary(operation, IASTUnaryExpression.op_postFixDecr)
                ? List.of(operands.get(0), Operand.of(Cell.holding(type, Datum.of(0)), type, Category.PRVALUE))
                : operands;
    }

    private static boolean isLogical(IASTExpression operation) {
        return Nodes.isUnary(operation, IASTUnaryExpression.op_not)
                || Nodes.isBinary(operation, IASTBinaryExpression.op_logicalAnd)
                || Nodes.isBinary(operation, IASTBinaryExpression.op_logicalOr);
    }

    private Truth logical(IASTExpression operation, List<Operand> operands) {
        Truth left = machine.scalars().test(operands.get(0));
        if (operands.size() == 1) {
            return left.not();
        }
        Truth deciding = Truth.of(Nodes.isBinary(operation, IASTBinaryExpression.op_logicalOr));
        if (left == Truth.UNKNOWN
                && !new Printing(machine).onlyPrints(operands.get(1).expression(machine))) {
            throw machine.stop(Branches.UNDECIDED);
        }
        return left == deciding || left == Truth.UNKNOWN
                ? left
                : machine.scalars().test(operands.get(1));
    }

    private Cell unary(int operator, Cell operand, Type type) {
        Cell zero = Cell.holding(Builtin.INT.type(), Datum.of(0));
        Cell one = Cell.holding(Builtin.INT.type(), Datum.of(1));
        Datum before = operand.load();
        return switch (operator) {
            case IASTUnaryExpression.op_star -> new Locations(machine).pointee(before, type);
            case IASTUnaryExpression.op_plus -> Cell.holding(type, before);
            case IASTUnaryExpression.op_minus -> binary(IASTBinaryExpression.op_minus, zero, operand, type);
            case IASTUnaryExpression.op_tilde ->
                binary(IASTBinaryExpression.op_binaryXor, Cell.holding(zero.type, Datum.of(-1)), operand, type);
            case IASTUnaryExpression.op_prefixIncr -> binary(IASTBinaryExpression.op_plusAssign, operand, one, type);
            case IASTUnaryExpression.op_prefixDecr -> binary(IASTBinaryExpression.op_minusAssign, operand, one, type);
            case IASTUnaryExpression.op_postFixIncr -> {
                unary(IASTUnaryExpression.op_prefixIncr, operand, type);
                yield Cell.holding(type, before);
            }
            case IASTUnaryExpression.op_postFixDecr -> {
                unary(IASTUnaryExpression.op_prefixDecr, operand, type);
                yield Cell.holding(type, before);
            }
            default -> throw machine.stop("This operator is not followed.");
        };
    }

    private Cell binary(int operator, Cell left, Cell right, Type type) {
        Scalars scalars = machine.scalars();
        Integer plain = COMPOUND.get(operator);
        if (operator == SUBSCRIPT) {
            return new Locations(machine).pointee(scalars.combine(IASTBinaryExpression.op_plus, left, right), type);
        } else if (operator == IASTBinaryExpression.op_pmdot || operator == IASTBinaryExpression.op_pmarrow) {
            throw machine.stop("A pointer to a member is not followed.");
        } else if (operator == IASTBinaryExpression.op_assign || plain != null) {
            scalars.store(left, plain == null ? scalars.valueIn(right) : scalars.combine(plain, left, right));
            return left;
        }
        return Cell.holding(type, scalars.combine(operator, left, right));
    }
}
