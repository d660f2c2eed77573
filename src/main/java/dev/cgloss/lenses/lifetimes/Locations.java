package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Overloads;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.Type;
import dev.cgloss.semantics.Value;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IEnumerator;
import org.eclipse.cdt.core.dom.ast.IField;
import org.eclipse.cdt.core.dom.ast.IVariable;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;

/** Finds the object that a name, a member access or a pointer stands for. */
record Locations(Machine machine) {

    Cell named(IASTIdExpression id) {
        Type type = machine.semantics().typeOf(id);
        IBinding binding = Names.resolve(id.getName()).orElse(null);
        if (binding instanceof IEnumerator
                || (type.isConst()
                        && machine.semantics().constants().valueOf(id).isPresent())) {
            return machine.evaluator().constant(id);
        } else if (binding instanceof ICPPFunction function) {
            return Cell.holding(type, new Datum.Code(function));
        } else if (binding instanceof IField field && !field.isStatic()) {
            Cell self = machine.frame().self();
            if (self == null
                    || (Nodes.isUnary(id.getParent(), IASTUnaryExpression.op_amper)
                            && id.getName() instanceof ICPPASTQualifiedName)) {
                throw machine.stop("A pointer to a member is not followed.");
            }
            return fieldOf(self, field);
        } else if (binding instanceof IVariable) {
            return machine.variables().find(binding, type);
        }
        machine.unseen().requireNoOwnFunction(id.getName());
        return Cell.unseen(type);
    }

    Cell member(IASTFieldReference access) {
        Cell owner = ownerOf(access);
        Type type = machine.semantics().typeOf(access);
        IBinding binding = Names.resolve(access.getFieldName()).orElse(null);
        if (binding instanceof IField field) {
            return field.isStatic() ? machine.variables().find(field, type) : fieldOf(owner, field);
        }
        machine.exposure().expose(owner);
        return Cell.unseen(type);
    }

    /** What stands before the dot, or behind the arrow. */
    Cell ownerOf(IASTFieldReference access) {
        Cell owner = machine.evaluator().evaluate(access.getFieldOwner());
        return access.isPointerDereference()
                ? behindArrow(owner, machine.semantics().valueOf(access.getFieldOwner()))
                : owner;
    }

    private Cell behindArrow(Cell owner, Value value) {
        if (SmartPointers.isOne(owner.type, machine)) {
            return pointee(owner.load(), owner.type.argument(0));
        } else if (!machine.classes().isOwn(owner.type)) {
            return pointee(
                    machine.scalars().valueIn(owner), value.type().decayed().pointee());
        }
        Signature arrow = Overloads.of(machine.semantics())
                .callingMember(value, "operator ->", List.of())
                .function()
                .orElseThrow(() -> machine.stop("Where this arrow leads cannot be told."));
        Cell next = new Invocations(machine).callOn(owner, arrow, List.of(), null);
        return machine.in(
                null, () -> behindArrow(next, Value.resultOf(arrow.type().result())));
    }

    Cell pointee(Datum pointer, Type type) {
        if (pointer instanceof Datum.Address address) {
            Cell cell = address.cell();
            if (cell.role == Cell.Role.ELEMENT
                    && cell.parent != null
                    && (cell.index < 0 || cell.index >= cell.parent.type.bound().orElse(Long.MAX_VALUE))) {
                throw machine.stop("This element is outside its array.");
            }
            return machine.classes().view(cell, type);
        } else if (pointer instanceof Datum.Code) {
            return Cell.holding(type, pointer);
        } else if (pointer instanceof Datum.Null) {
            throw machine.undefined("This pointer is null");
        } else if (machine.classes().holdsOwn(type)) {
            throw machine.stop("What this pointer points at cannot be told.");
        }
        return Cell.unseen(type);
    }

    Cell castDynamically(Cell operand, Type type) {
        Datum pointer = type.isReference() ? operand.address() : operand.load();
        Type wanted = type.isReference() ? type.withoutReference() : type.pointee();
        if (pointer instanceof Datum.Null) {
            return Cell.holding(type, pointer);
        }
        if (!(pointer instanceof Datum.Address address)
                || !machine.classes().isOwn(wanted)
                || machine.classes().hasBase(address.cell().complete().type, base -> !base.isPublic())) {
            throw machine.stop("The result of this dynamic_cast cannot be told.");
        }
        machine.classes().requireAlive(address.cell());
        Optional<Cell> found = machine.classes().find(Classes.dynamic(address.cell()), wanted);
        return type.isReference()
                ? found.orElseThrow(() -> machine.stop("This throws std::bad_cast, which is not followed."))
                : Cell.holding(type, found.map(Cell::address).orElse(Datum.NULL));
    }

    private Cell fieldOf(Cell object, IField field) {
        Declarations declarations = machine.semantics().declarations();
        machine.classes().requireAlive(object);
        Type owner = declarations.typeOf(field.getCompositeTypeOwner());
        Cell holder = machine.classes().view(object, owner);
        holder.isExposed |= !machine.classes().isOwn(owner);
        return machine.classes().isOwn(owner)
                ? machine.classes().member(holder, field.getName()).referent()
                : holder.part(field.getName(), declarations.typeOf(field), Cell.Role.MEMBER, field.getName())
                        .referent();
    }
}
