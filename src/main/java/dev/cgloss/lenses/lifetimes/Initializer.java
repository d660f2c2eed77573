package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Argument;
import dev.cgloss.semantics.Category;
import dev.cgloss.semantics.Conversions;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initialization.Elision;
import dev.cgloss.semantics.Initialization.Outcome;
import dev.cgloss.semantics.Initialization.Syntax;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.Truth;
import dev.cgloss.semantics.Type;
import dev.cgloss.semantics.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.jspecify.annotations.Nullable;

/** Carries out an {@link Initialization}. */
final class Initializer {
    private record Question(Type type, Syntax syntax, List<Argument> arguments) {}

    private final Machine machine;
    private final Map<Question, Initialization> answers = new HashMap<>();

    Initializer(Machine machine) {
        this.machine = machine;
    }

    /** As a declarator, a member initializer, a {@code new} or a {@code T(…)} says. */
    void initializeAs(Cell target, IASTNode owner) {
        Optional<Initialization> how = Initializations.of(machine.semantics()).at(owner);
        if (how.isPresent()) {
            initialize(target, how.get());
        } else if (Nodes.initializerOf(owner).isEmpty() && owner instanceof IASTDeclarator) {
            initialize(target, Syntax.NONE, List.of());
        } else {
            throw machine.stop("This initialization is not followed.");
        }
    }

    void initialize(Cell target, Initialization how) {
        requireValid(target, how);
        carryOut(target, how, Operand.all(how.arguments()));
    }

    void requireValid(Cell target, Initialization how) {
        if (how.succeeds().isNo() && machine.classes().holdsOwn(target.type.withoutReference())) {
            throw doesNotCompile();
        }
    }

    /** As an argument or an element is. */
    void copy(Cell target, Operand value) {
        machine.at(
                value.argument().clause(),
                () -> initialize(target, value.argument().isList() ? Syntax.COPY_LIST : Syntax.COPY, List.of(value)));
    }

    /** An initialization that is not written out. Access is not judged, since its place is not known. */
    void initialize(Cell target, Syntax syntax, List<Operand> operands) {
        Question question = new Question(
                target.type, syntax, operands.stream().map(Operand::argument).toList());
        Initialization how = answers.computeIfAbsent(
                question, key -> Initializations.of(machine.semantics()).trying(key.type(), syntax, key.arguments()));
        boolean isExcused = how.outcome() == Outcome.INACCESSIBLE
                || (target.role == Cell.Role.BASE
                        && (how.outcome() == Outcome.ABSTRACT || how.outcome() == Outcome.NO_DESTRUCTOR));
        if (how.succeeds().isNo() && !isExcused && machine.classes().holdsOwn(target.type.withoutReference())) {
            throw doesNotCompile();
        }
        machine.at(null, () -> carryOut(target, how, operands));
    }

    private Stop doesNotCompile() {
        return machine.stop("This initialization does not compile.");
    }

    private void carryOut(Cell target, Initialization how, List<Operand> operands) {
        Type type = target.type;
        List<Operand> values = how.syntax().isList() ? Operand.all(how.values()) : operands;
        if (type.isReference()) {
            target.store(new Datum.Address(bind(type.withoutReference(), how, operands, values)));
        } else if (type.isScalar()) {
            initializeScalar(target, how, values);
        } else if (machine.classes().holdsOwn(type) && isMadeInPlace(how, values)) {
            makeInPlace(target, values.get(0), how.elision() == Elision.GUARANTEED);
        } else if (SmartPointers.isOne(type, machine)) {
            new SmartPointers(machine).construct(target, values);
        } else if (type.isArray()) {
            new Aggregation(machine).initializeArray(target, how, values);
        } else if (!machine.classes().isOwn(type) && Lambdas.behind(type).isEmpty()) {
            machine.unseen().construct(target, how, values);
        } else if (how.kind() == Initialization.Kind.AGGREGATE) {
            new Aggregation(machine).fill(target, how);
        } else {
            byFunction(target, how, operands, values);
        }
    }

    private void initializeScalar(Cell target, Initialization how, List<Operand> values) {
        if (values.isEmpty()) {
            target.isZeroed |= how.syntax() != Syntax.NONE;
            return;
        }
        Operand value = values.get(0);
        Cell source = machine.classes().isOwn(value.type()) ? convert(how, value, null) : value.evaluate(machine);
        machine.scalars().store(target, machine.scalars().valueIn(source));
    }

    private static boolean isMadeInPlace(Initialization how, List<Operand> values) {
        return (how.elision() == Elision.GUARANTEED || how.elision() == Elision.ALLOWED)
                && values.size() == 1
                && values.get(0).type().isSameUnqualified(how.type());
    }

    private void makeInPlace(Cell target, Operand value, boolean isPromised) {
        if (target.role == Cell.Role.BASE) {
            throw machine.stop("The compilers differ on whether a base is made in place from a temporary.");
        }
        machine.evaluator().evaluate(value.expression(machine), target);
        machine.timeline().elided(target, isPromised, "It is made in place, with no copy or move.");
    }

    private void byFunction(Cell target, Initialization how, List<Operand> operands, List<Operand> values) {
        if (Lambdas.behind(target.type).isPresent() && values.size() == 1) {
            new Lambdas(machine).copy(target, values.get(0));
            return;
        }
        Signature function = functionOf(how);
        if (function.isConstructor()) {
            boolean takesList =
                    Initializations.of(machine.semantics()).listElementOf(how).isPresent();
            target.isZeroed |= how.kind() == Initialization.Kind.VALUE && !function.isUserProvided();
            Order order = how.syntax().isList() ? Order.LEFT_TO_RIGHT : Order.ARGUMENTS;
            machine.construction().construct(target, function, takesList ? operands : values, order);
        } else if (function.type().result().isSameUnqualified(target.type)) {
            convert(how, values.get(0), target);
        } else {
            initialize(target, Syntax.PARENTHESES, List.of(resultOf(how, values.get(0))));
        }
        if (how.elision() == Elision.ALLOWED) {
            machine.timeline().elided(target, false, "The converted value is made in place.");
        }
    }

    private Cell bind(Type referent, Initialization how, List<Operand> operands, List<Operand> values) {
        Operand sole = values.size() == 1 && !values.get(0).argument().isList() ? values.get(0) : null;
        Truth related =
                sole == null ? Truth.NO : Conversions.of(machine.semantics()).isRelated(sole.type(), referent);
        if (sole != null && related.isYes()) {
            return machine.classes().view(sole.evaluate(machine), referent);
        } else if (sole != null && related == Truth.UNKNOWN) {
            if (machine.classes().holdsOwn(referent)) {
                throw machine.stop("The type of this value is not known.");
            }
            machine.exposure().expose(sole.evaluate(machine));
            return Cell.unseen(referent);
        } else if (sole != null
                && how.function().filter(function -> !function.isConstructor()).isPresent()) {
            Cell reference = Cell.temporary(how.type());
            copy(reference, resultOf(how, sole));
            return reference.referent();
        } else if (operands.size() != 1) {
            throw doesNotCompile();
        }
        Cell temporary = Cell.temporary(referent);
        copy(temporary, operands.get(0));
        machine.scopes().addTemporary(temporary);
        return temporary;
    }

    private Operand resultOf(Initialization how, Operand object) {
        Value result = Value.resultOf(functionOf(how).type().result());
        Category category = result.category() == Category.PRVALUE ? Category.XVALUE : result.category();
        return Operand.of(convert(how, object, null), result.type(), category);
    }

    private Cell convert(Initialization how, Operand object, @Nullable Cell target) {
        return new Invocations(machine).callOn(object.evaluate(machine), functionOf(how), List.of(), target);
    }

    private Signature functionOf(Initialization how) {
        return how.function().orElseThrow(() -> machine.stop("Which constructor or conversion runs cannot be told."));
    }
}
