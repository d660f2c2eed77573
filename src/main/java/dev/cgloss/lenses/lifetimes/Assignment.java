package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Overloads;
import dev.cgloss.semantics.Records;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.Value;
import java.util.List;

/** The copy and move assignments that the compiler writes, and {@code std::swap}. */
record Assignment(Machine machine) {

    void announce(Cell object, Signature function, Cell source, boolean isImplicit) {
        machine.classes().requireAlive(source);
        Trace.Kind kind = function.isMove() ? Trace.Kind.MOVE_ASSIGN : Trace.Kind.COPY_ASSIGN;
        machine.timeline().add(kind, object, source, isImplicit, null);
    }

    void assignParts(Cell object, Signature function, Cell source) {
        if (machine.classes().hasBase(object.type, Records.Base::isVirtual)) {
            throw machine.stop("How often an implicit assignment assigns a virtual base is unspecified.");
        }
        boolean isConst = function.parameter(0).withoutReference().isConst();
        for (Cell part : machine.classes().partsOf(object)) {
            assign(part, machine.classes().counterpart(part, source), isConst, function.isMove());
        }
    }

    void swap(Cell left, Cell right) {
        if (left.type.isArray()) {
            throw machine.stop("A swap of arrays is not followed.");
        }
        Cell spare = Cell.temporary(left.type);
        machine.scopes().runFullExpression(() -> {
            machine.construction().copyPart(spare, left, false, true);
            machine.scopes().addTemporary(spare);
            assign(left, right, false, true);
            assign(right, spare, false, true);
        });
    }

    private void assign(Cell target, Cell source, boolean isConst, boolean wantsMove) {
        if (target.type.isScalar()) {
            machine.scalars().store(target, machine.scalars().valueIn(source));
        } else if (!machine.classes().holdsOwn(target.type)) {
            machine.exposure().copyPlain(target, source);
        } else if (target.type.isArray()) {
            new Aggregation(machine)
                    .elementsOf(target)
                    .forEach(element -> assign(element, source.element(element.index), isConst, wantsMove));
        } else {
            Operand value = machine.construction().asSource(source, isConst, wantsMove);
            Signature function = Overloads.of(machine.semantics())
                    .assigning(Value.lvalue(target.type), value.argument())
                    .function()
                    .orElseThrow(() -> machine.stop("Which assignment runs for a part cannot be told."));
            machine.scopes()
                    .runFullExpression(() -> new Invocations(machine).callExactly(target, function, List.of(value)));
        }
    }
}
