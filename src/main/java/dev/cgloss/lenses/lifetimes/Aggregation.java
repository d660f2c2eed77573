package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Argument;
import dev.cgloss.semantics.Filling;
import dev.cgloss.semantics.Filling.Placement;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initialization.Syntax;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;

/** Initializes arrays and aggregates part by part. */
record Aggregation(Machine machine) {

    void initializeArray(Cell array, Initialization how, List<Operand> values) {
        boolean holdsOwn = machine.classes().holdsOwn(array.type);
        if (!holdsOwn && values.size() == 1 && values.get(0).type().isArray()) {
            values.get(0).evaluate(machine);
            array.isExposed = true;
        } else if (how.syntax().isList()) {
            fill(array, how);
        } else if (!values.isEmpty()) {
            throw machine.stop("This initializer of an array is not followed.");
        } else if (holdsOwn) {
            machine.scopes()
                    .buildParts(() -> elementsOf(array).forEach(element -> {
                        machine.scopes()
                                .runFullExpression(
                                        () -> machine.initializer().initialize(element, how.syntax(), values));
                        machine.scopes().addPart(element);
                    }));
        } else {
            array.isZeroed |= how.syntax() != Syntax.NONE;
        }
    }

    void fill(Cell object, Initialization how) {
        List<Placement> placements = List.of();
        if (!how.values().isEmpty()) {
            placements = Optional.ofNullable(
                            (IASTInitializerList) how.arguments().get(0).clause())
                    .flatMap(machine.semantics().bracedLists()::fillingOf)
                    .filter(Filling::isWhole)
                    .orElseThrow(() -> machine.stop("Where the values in these braces go cannot be told."))
                    .placements();
        }
        fill(object, placements, 0);
    }

    /** Made one by one as they are used, since the step limit ends a huge array. */
    Iterable<Cell> elementsOf(Cell array) {
        long bound = array.type.bound().orElseThrow(() -> machine.stop("The length of this array is not known."));
        return () -> LongStream.range(0, bound).mapToObj(array::element).iterator();
    }

    private void fill(Cell object, List<Placement> placements, int depth) {
        Map<Long, List<Placement>> byPart = placements.stream()
                .collect(Collectors.groupingBy(
                        placement -> placement.path().get(depth).index(), TreeMap::new, Collectors.toList()));
        Iterable<Cell> parts;
        if (machine.classes().holdsOwn(object.type) && object.type.isArray()) {
            parts = elementsOf(object);
        } else if (object.type.isArray()) {
            object.isZeroed = true;
            parts = byPart.keySet().stream().map(object::element).toList();
        } else if (machine.classes().isOwn(object.type)) {
            parts = machine.classes().partsOf(object);
        } else {
            throw machine.stop("Values that go into the library's " + object.type + " are not followed.");
        }
        machine.scopes().fillParts(() -> {
            long position = 0;
            for (Cell part : parts) {
                fillPart(part, byPart.getOrDefault(object.type.isArray() ? part.index : position, List.of()), depth);
                machine.scopes().addPart(part);
                position++;
            }
        });
        if (!object.type.isArray()) {
            machine.timeline().add(Trace.Kind.CONSTRUCT, object, null, true, "An aggregate is filled part by part.");
        }
    }

    private void fillPart(Cell part, List<Placement> placements, int depth) {
        if (placements.isEmpty()) {
            if (!machine.construction().initializeByDefaultValue(part)) {
                machine.initializer().copy(part, Operand.of(Argument.EMPTY_BRACES));
            }
        } else if (placements.get(0).path().size() > depth + 1) {
            fill(part, placements, depth + 1);
        } else {
            machine.initializer().copy(part, Operand.of(placements.get(0).value(), machine));
        }
        Cell bound = part.referent().root();
        if (part.type.isReference()
                && bound.role == Cell.Role.TEMPORARY
                && machine.classes().holdsOwn(bound.type)) {
            throw machine.stop("A temporary that is bound to an aggregate's reference is not followed.");
        }
    }
}
