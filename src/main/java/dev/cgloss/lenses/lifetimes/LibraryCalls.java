package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Calls;
import dev.cgloss.semantics.Resolution;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.Truth;
import dev.cgloss.semantics.Type;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.jspecify.annotations.Nullable;

/** The library functions whose effect on the paste's objects is known. */
record LibraryCalls(Machine machine) {

    /** Empty for any other function. */
    Optional<Cell> follow(IASTFunctionCallExpression call, List<Operand> arguments, @Nullable Cell target) {
        Calls calls = machine.semantics().calls();
        Type type = machine.semantics().typeOf(call);
        if (arguments.size() == 1 && calls.isLibraryCall(call, "move", "forward", "as_const")) {
            Cell object = arguments.get(0).evaluate(machine);
            object.root().wasPassed = true;
            return Optional.of(machine.classes().view(object, type));
        } else if (new Printing(machine).isPrinting(call)) {
            evaluateAll(arguments);
            return Optional.of(Cell.unseen(type));
        } else if (arguments.size() == 1 && calls.isLibraryCall(call, "__assert_that")) {
            check(machine.scalars().test(arguments.get(0)));
            return Optional.of(Cell.temporary(type));
        } else if (calls.isLibraryCall(call, "make_unique", "make_shared") && SmartPointers.isOne(type, machine)) {
            return Optional.of(machine.evaluator()
                    .produce(type, target, pointer -> new SmartPointers(machine).make(pointer, arguments)));
        } else if (arguments.size() == 2 && isLibrarySwap(call)) {
            List<Cell> both = evaluateAll(arguments);
            if (machine.classes().holdsOwn(both.get(0).type)
                    && !machine.classes().isOwn(both.get(0).type)
                    && !SmartPointers.isOne(both.get(0).type, machine)) {
                machine.exposure().expose(both.get(0));
            }
            new Assignment(machine).swap(both.get(0), both.get(1));
            return Optional.of(Cell.temporary(type));
        } else if (arguments.size() == 2 && calls.isLibraryCall(call, "exchange") && type.isScalar()) {
            List<Cell> both = evaluateAll(arguments);
            Cell old = Cell.holding(type, machine.scalars().valueIn(both.get(0)));
            machine.scalars().store(both.get(0), machine.scalars().valueIn(both.get(1)));
            return Optional.of(old);
        }
        return Optional.empty();
    }

    private void check(Truth assertion) {
        if (assertion.isNo()) {
            throw machine.stop("This assertion fails, and ends the program.");
        } else if (!assertion.isYes()) {
            machine.timeline().assume("An assertion that cannot be worked out is taken to hold.");
        }
    }

    private boolean isLibrarySwap(IASTFunctionCallExpression call) {
        return machine.semantics()
                .calls()
                .resolutionAt(call)
                .flatMap(Resolution::function)
                .filter(function -> function.role() == Signature.Role.FREE_FUNCTION
                        && function.name().equals("swap"))
                .filter(machine.unseen()::isFromLibrary)
                .isPresent();
    }

    private List<Cell> evaluateAll(List<Operand> arguments) {
        return new Invocations(machine).evaluateAll(arguments, Order.ARGUMENTS);
    }
}
