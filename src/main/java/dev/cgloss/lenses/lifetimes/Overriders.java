package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Methods;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.Type;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;

/** Finds what a virtual call reaches in an object. */
record Overriders(Machine machine) {
    record Method(Cell object, Signature function) {}

    /** The final overrider; empty if the function is not virtual. */
    Optional<Method> of(Signature function, Cell object) {
        Methods methods = Methods.of(machine.semantics());
        boolean isVirtual = methods.hierarchyOf(function.owner()).stream()
                .flatMap(owner -> matching(function, owner).stream())
                .anyMatch(match -> match.binding() instanceof ICPPMethod method && method.isVirtual());
        if (!isVirtual) {
            return Optional.empty();
        }
        Method best = new Method(object, function);
        for (Cell part : machine.classes().withBases(Classes.dynamic(object))) {
            Optional<Signature> match = matching(function, part.type);
            if (match.isPresent() && machine.classes().withBases(part).contains(best.object())) {
                best = new Method(part, match.get());
            }
        }
        if (best.function().binding() instanceof ICPPMethod method && method.isPureVirtual()) {
            throw machine.undefined("This calls a pure virtual function");
        }
        return Optional.of(best);
    }

    private Optional<Signature> matching(Signature function, Type owner) {
        return Methods.of(machine.semantics()).declaredIn(owner).stream()
                .filter(method -> method.name().equals(function.name())
                        && method.parameters().equals(function.parameters())
                        && Stream.of("const", "volatile", "&", "&&")
                                .allMatch(word -> method.hasQualifier(word) == function.hasQualifier(word)))
                .findFirst();
    }
}
