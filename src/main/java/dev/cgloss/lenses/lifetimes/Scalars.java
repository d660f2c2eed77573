package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Arithmetic;
import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.IntegerOperators;
import dev.cgloss.semantics.Truth;
import dev.cgloss.semantics.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;

/** Reads, converts and combines integers and pointers. A pointer that is lost sight of exposes what it pointed at. */
record Scalars(Machine machine) {

    Datum read(IASTExpression expression) {
        return valueIn(machine.evaluator().evaluate(expression));
    }

    Datum valueIn(Cell cell) {
        if (cell.type.isClass() || cell.type.isOpaque()) {
            machine.exposure().expose(cell);
            return Datum.UNKNOWN;
        }
        Datum value = cell.load();
        if (value instanceof Datum.Unknown) {
            machine.exposure().expose(cell.stored());
        }
        return value;
    }

    /** As a condition converts it. */
    Truth test(Operand operand) {
        if (SmartPointers.isOne(operand.type(), machine)) {
            return operand.evaluate(machine).load().truth();
        } else if (!operand.type().isClass()) {
            return valueIn(operand.evaluate(machine)).truth();
        }
        Cell result = Cell.temporary(Builtin.BOOL.type());
        machine.initializer().initialize(result, Initialization.Syntax.PARENTHESES, List.of(operand));
        return result.load().truth();
    }

    void store(Cell target, Datum value) {
        if (target.isWithin(cell -> cell.isExposed)) {
            machine.exposure().expose(value);
        }
        target.store(convert(value, target.type));
    }

    Datum convert(Datum value, Type type) {
        if (type.is(Builtin.BOOL)) {
            return Datum.of(value.truth());
        } else if (value instanceof Datum.Whole whole) {
            return type.isPointer() && whole.number().signum() == 0
                    ? Datum.NULL
                    : Datum.of(operators().wrap(whole.number(), arithmetic().underlyingType(type)));
        } else if (value instanceof Datum.Address address && type.isPointer()) {
            Cell cell = address.cell();
            if (cell.type.isClass() && type.pointee().isClass()) {
                return machine.classes().view(cell, type.pointee()).address();
            } else if (type.pointee().is(Builtin.VOID) || cell.type.isSameUnqualified(type.pointee())) {
                return value;
            }
        } else if (type.isPointer() || type.is(Builtin.NULLPTR)) {
            return value;
        }
        machine.exposure().expose(value);
        return Datum.UNKNOWN;
    }

    /** A built-in binary operator that neither assigns nor short-circuits. */
    Datum combine(int operator, Cell left, Cell right) {
        Datum a = valueIn(left);
        Datum b = valueIn(right);
        boolean adds = operator == IASTBinaryExpression.op_plus;
        if (a instanceof Datum.Whole x && b instanceof Datum.Whole y) {
            return integers(operator, x.number(), left.type, y.number(), right.type);
        } else if ((adds || operator == IASTBinaryExpression.op_minus)
                && !right.type.decayed().isPointer()) {
            return offset(a, b, adds);
        } else if (adds) {
            return offset(b, a, true);
        } else if (a instanceof Datum.Address x
                && b instanceof Datum.Address y
                && x.cell().role == Cell.Role.ELEMENT
                && Objects.equals(x.cell().parent, y.cell().parent)) {
            Type type = Builtin.pointerDifference(machine.semantics().target()).type();
            return integers(
                    operator, BigInteger.valueOf(x.cell().index), type, BigInteger.valueOf(y.cell().index), type);
        } else if (operator == IASTBinaryExpression.op_equals || operator == IASTBinaryExpression.op_notequals) {
            return Datum.of(
                    operator == IASTBinaryExpression.op_equals
                            ? same(a, b)
                            : same(a, b).not());
        }
        return Datum.UNKNOWN;
    }

    /** Of two pointers. Different objects may share an address, unless they have one type and both are alive. */
    Truth same(Datum a, Datum b) {
        if (a instanceof Datum.Address x && b instanceof Datum.Address y) {
            if (x.cell().equals(y.cell())) {
                return Truth.YES;
            }
            Predicate<Cell> isDoubtful = cell -> cell.isDestroyed || (cell.isExposed && cell.type.isArray());
            boolean differ = x.cell().type.isSameUnqualified(y.cell().type)
                    && !x.cell().isWithin(isDoubtful)
                    && !y.cell().isWithin(isDoubtful);
            return differ ? Truth.NO : Truth.UNKNOWN;
        }
        return a.truth().isNo() ? b.truth().not() : b.truth().isNo() ? a.truth().not() : Truth.UNKNOWN;
    }

    private Datum offset(Datum pointer, Datum distance, boolean forward) {
        if (pointer instanceof Datum.Address address
                && distance instanceof Datum.Whole whole
                && whole.number().bitLength() < Integer.SIZE) {
            Cell cell = address.cell();
            long by = whole.number().longValue();
            if (by == 0) {
                return pointer;
            } else if (cell.role == Cell.Role.ELEMENT && cell.parent != null) {
                return cell.parent.element(cell.index + (forward ? by : -by)).address();
            }
        }
        if (pointer instanceof Datum.Address address && machine.classes().holdsOwn(address.cell().type)) {
            throw machine.stop("Which element this is cannot be told.");
        }
        machine.exposure().expose(pointer);
        return Datum.UNKNOWN;
    }

    private Datum integers(int operator, BigInteger a, Type left, BigInteger b, Type right) {
        Type promoted = promoted(left);
        if (operator == IASTBinaryExpression.op_shiftLeft || operator == IASTBinaryExpression.op_shiftRight) {
            return Datum.of(operators().shift(operator, a, b, promoted));
        }
        Type common = arithmetic().common(promoted, promoted(right));
        return Datum.of(operators()
                .wrap(a, common)
                .flatMap(x ->
                        operators().wrap(b, common).flatMap(y -> operators().apply(operator, x, y, common))));
    }

    private Type promoted(Type type) {
        return arithmetic()
                .promoted(Arithmetic.isScopedEnum(type) ? arithmetic().underlyingType(type) : type);
    }

    private IntegerOperators operators() {
        return new IntegerOperators(machine.semantics().target());
    }

    private Arithmetic arithmetic() {
        return Arithmetic.of(machine.semantics());
    }
}
