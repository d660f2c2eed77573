package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.SpecialMember;
import dev.cgloss.semantics.SpecialMembers;
import java.util.ArrayList;
import java.util.List;

/** Runs destructors. */
record Destruction(Machine machine) {

    void destroy(Cell object, String cause) {
        if (!machine.classes().holdsOwn(object.type)) {
            return;
        }
        machine.classes().requireAlive(object);
        if (SmartPointers.isOne(object.type, machine)) {
            new SmartPointers(machine).replace(object, Datum.NULL);
        } else if (machine.classes().isOwn(object.type)) {
            runDestructor(object, cause);
            destroyInReverse(machine.classes().partsOf(object), partOf(object));
        } else if (object.type.isArray()) {
            List<Cell> elements = new ArrayList<>();
            new Aggregation(machine).elementsOf(object).forEach(elements::add);
            destroyInReverse(elements, cause);
        } else {
            destroyInReverse(List.copyOf(object.parts.values()), "The lambda that captured it is destroyed.");
        }
        object.isDestroyed = true;
    }

    private String partOf(Cell object) {
        return "It is a part of " + machine.timeline().nameOf(object.complete()) + ".";
    }

    private void runDestructor(Cell object, String cause) {
        Signature destructor = SpecialMembers.of(machine.semantics())
                .get(object.type, SpecialMember.Kind.DESTRUCTOR)
                .function();
        if (destructor == null) {
            throw machine.stop("The destructor that runs here is not known.");
        }
        boolean isImplicit = machine.functions().isWrittenByCompiler(destructor);
        object.complete().acting = object;
        machine.timeline().add(Trace.Kind.DESTROY, object, null, isImplicit, cause);
        if (!isImplicit) {
            machine.functions()
                    .definitionOf(destructor)
                    .ifPresentOrElse(
                            definition -> machine.exceptions()
                                    .forbidDuring(
                                            definition,
                                            () -> machine.functions()
                                                    .runBody(definition, new Frame(object, null), List.of())),
                            () -> machine.unseen().runSpecialMember(object, destructor, List.of()));
        }
    }

    private void destroyInReverse(List<Cell> parts, String cause) {
        for (int i = parts.size() - 1; i >= 0; i--) {
            Cell part = parts.get(i);
            machine.at(null, () -> destroy(part, cause));
        }
    }
}
