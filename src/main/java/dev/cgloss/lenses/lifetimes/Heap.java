package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Allocation;
import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Traits;
import dev.cgloss.semantics.Type;
import org.eclipse.cdt.core.dom.ast.IASTArrayDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeleteExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNewExpression;

/** {@code new} and {@code delete}. */
record Heap(Machine machine) {

    Datum create(ICPPASTNewExpression made) {
        if (Allocation.madeBy(made, machine.semantics()).isEmpty()) {
            throw machine.stop("Placement new is not followed.");
        }
        Type type = machine.semantics().declarations().typeOf(made.getTypeId());
        if (!type.isKnown()) {
            machine.unseen().requireNoOwnClassIn(made.getTypeId());
        }
        Cell object = allocate(type.isArray() ? withLength(type, made) : type);
        machine.initializer().initializeAs(object, made);
        return type.isArray() ? object.load() : object.address();
    }

    Cell allocate(Type type) {
        if (machine.unseen().declares("operator new") || machine.unseen().declares("operator delete")) {
            throw machine.stop("The paste's own operator new or operator delete is not followed.");
        }
        return new Cell(type, Cell.Role.HEAP, "");
    }

    private Type withLength(Type array, ICPPASTNewExpression made) {
        if (array.bound().isEmpty()
                && made.getTypeId().getAbstractDeclarator() instanceof IASTArrayDeclarator declarator
                && declarator.getArrayModifiers()[0].getConstantExpression() != null
                && machine.scalars().read(declarator.getArrayModifiers()[0].getConstantExpression())
                        instanceof Datum.Whole length) {
            if (length.number().signum() < 0 || length.number().bitLength() >= Integer.SIZE) {
                throw machine.stop("An array of this length may not be allocated.");
            }
            return array.element().arrayOf(length.number().longValue());
        }
        return array;
    }

    void delete(ICPPASTDeleteExpression deletion) {
        Datum pointer = machine.scalars().read(deletion.getOperand());
        Type type = machine.semantics().typeOf(deletion.getOperand()).pointee();
        delete(pointer, type, deletion.isVectored(), "It is deleted.");
    }

    void delete(Datum pointer, Type type, boolean isArray, String cause) {
        if (pointer instanceof Datum.Null) {
            return;
        }
        if (!(pointer instanceof Datum.Address address)) {
            if (machine.classes().holdsOwn(type)) {
                throw machine.stop("What this pointer points at cannot be told.");
            }
            return;
        }
        Cell seen = machine.classes().view(address.cell(), type);
        Cell object = seen.complete();
        Cell whole =
                object.role == Cell.Role.ELEMENT && object.index == 0 && object.parent != null ? object.parent : object;
        if (whole.role != Cell.Role.HEAP) {
            throw machine.undefined("What is deleted here did not come from new");
        } else if (whole.isDestroyed) {
            throw machine.undefined("The same memory is deleted twice");
        } else if (whole.type.isArray() != isArray) {
            throw machine.undefined("The forms of new and delete do not match");
        } else if (!type.isKnown() || type.is(Builtin.VOID)) {
            machine.exposure().expose(whole);
        } else if (!seen.equals(object)
                && (isArray
                        || !Traits.of(machine.semantics())
                                .hasVirtualDestructor(type)
                                .isYes())) {
            throw machine.undefined(
                    isArray
                            ? "An array is deleted through a base"
                            : "It is deleted through a base without a virtual destructor");
        }
        machine.destruction().destroy(whole, cause);
        whole.isDestroyed = true;
    }
}
