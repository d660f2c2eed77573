package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives up on the values that unseen code can reach, and stops the trace if it can reach one of the paste's objects or
 * functions.
 */
record Exposure(Machine machine) {

    /** Copies an array of scalars or a library object, without keeping track of the values in it. */
    void copyPlain(Cell target, Cell source) {
        source.parts.values().forEach(part -> expose(part.stored()));
        target.isExposed = true;
    }

    void handAll(@Nullable Signature function, List<Cell> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            Type parameter = function == null ? Type.UNKNOWN : function.parameter(i);
            boolean isVariadic = function != null && i >= function.parameters().size();
            hand(
                    arguments.get(i),
                    !isVariadic
                            && (parameter.isOpaque()
                                    || (parameter.isReference()
                                            && !parameter.withoutReference().isConst())));
        }
    }

    void hand(Cell argument, boolean mayChange) {
        if (mayChange || !argument.type.isScalar()) {
            expose(argument);
        } else {
            expose(argument.stored());
        }
    }

    void expose(Datum value) {
        if (value instanceof Datum.Address address) {
            Cell cell = address.cell();
            expose(cell.role == Cell.Role.ELEMENT && cell.parent != null ? cell.parent : cell);
        } else if (value instanceof Datum.Code code
                && !machine.semantics().declarations().isFromLibrary(code.function())) {
            throw machine.stop(
                    code.function().getName() + " is handed to code that is not followed, which may call it.");
        }
    }

    void requireNotOwn(Cell cell, Type whole) {
        Type type = whole.innermostElement();
        if (Lambdas.behind(type).isPresent()) {
            throw machine.stop("A lambda is handed to code that is not followed, which may copy or call it.");
        } else if (machine.classes().isOwn(type)) {
            throw machine.stop(machine.timeline().nameOf(cell)
                    + " is handed to code that is not followed, which may copy, move or destroy it.");
        } else if (machine.classes().holdsOwn(type)) {
            throw machine.stop("What " + type.unqualified() + " does with the paste's objects is not followed.");
        }
    }

    void expose(Cell cell) {
        requireNotOwn(cell, cell.complete().type);
        cell.isExposed = true;
        Datum held = cell.stored();
        cell.store(cell.type.isReference() ? held : Datum.UNKNOWN);
        machine.at(null, () -> expose(held));
        List.copyOf(cell.parts.values()).stream()
                .filter(part -> !part.type.isArithmetic())
                .forEach(this::expose);
    }
}
