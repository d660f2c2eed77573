package dev.cgloss.lenses.lifetimes;

import dev.cgloss.lenses.lifetimes.Statements.Flow;
import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Category;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Type;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCatchHandler;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTryBlockStatement;
import org.jspecify.annotations.Nullable;

/** Throws and catches. As in the real runtimes, the handler is found first, and only then is the stack unwound. */
final class Exceptions {
    /** Carries an exception object up to its handler. */
    static final class Thrown extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient Cell object;
        private final transient ICPPASTCatchHandler handler;

        private Thrown(Cell object, ICPPASTCatchHandler handler) {
            super(null, null, false, false);
            this.object = object;
            this.handler = handler;
        }
    }

    private final Machine machine;
    /** The open try blocks, and the functions that no exception may leave, innermost first. */
    private final Deque<IASTNode> guards = new ArrayDeque<>();

    private final Deque<Cell> handled = new ArrayDeque<>();
    private final Set<Cell> inFlight = new HashSet<>();

    Exceptions(Machine machine) {
        this.machine = machine;
    }

    boolean isInTry() {
        return guards.peek() instanceof ICPPASTTryBlockStatement;
    }

    void forbidDuring(IASTNode function, Runnable body) {
        guards.push(function);
        body.run();
        guards.pop();
    }

    Thrown raise(@Nullable IASTExpression operand) {
        Cell object = operand == null ? handled.peek() : create(operand);
        if (object == null) {
            throw machine.stop("There is no exception to throw again, so std::terminate ends the program.");
        }
        for (IASTNode guard : guards) {
            if (!(guard instanceof ICPPASTTryBlockStatement attempt)) {
                throw machine.stop("An exception that leaves a destructor, or a function with an exception"
                        + " specification, is not followed: it usually ends the program.");
            }
            for (ICPPASTCatchHandler handler : attempt.getCatchHandlers()) {
                if (catches(handler, object)) {
                    inFlight.add(object);
                    return new Thrown(object, handler);
                }
            }
        }
        throw machine.stop("Nothing in the paste catches this exception. Unless something does, std::terminate ends"
                + " the program, and no destructor has to run.");
    }

    Flow attempt(ICPPASTTryBlockStatement attempt) {
        Thrown caught;
        guards.push(attempt);
        try {
            return new Statements(machine).run(attempt.getTryBody());
        } catch (Thrown thrown) {
            if (!thrown.handler.getParent().equals(attempt)) {
                throw thrown;
            }
            caught = thrown;
        } finally {
            guards.pop();
        }
        return machine.scopes().block(caught.handler, () -> handle(caught.handler, caught.object));
    }

    private Flow handle(ICPPASTCatchHandler handler, Cell object) {
        inFlight.remove(object);
        handled.push(object);
        machine.scopes().onLeavingBlock(object, "Its last handler ends.", cause -> {
            handled.pop();
            if (!inFlight.contains(object) && !handled.contains(object)) {
                machine.destruction().destroy(object, cause);
            }
        });
        Operand thrown = Operand.of(object, object.type, Category.LVALUE);
        parameterOf(handler)
                .ifPresent(parameter -> forbidDuring(
                        parameter,
                        () -> machine.variables()
                                .declare(
                                        parameter, cell -> machine.initializer().copy(cell, thrown))));
        return new Statements(machine).run(handler.getCatchBody());
    }

    private Cell create(IASTExpression operand) {
        Cell object = new Cell(machine.semantics().typeOf(operand).decayed(), Cell.Role.EXCEPTION, "");
        Initialization how = Initializations.of(machine.semantics())
                .by(operand)
                .filter(known -> object.type.isKnown())
                .orElseThrow(() -> machine.stop("The type of this exception is not known."));
        if (how.isImplicitMove()) {
            machine.timeline().mayElide(object);
        }
        machine.scopes().runFullExpression(() -> machine.initializer().initialize(object, how));
        return object;
    }

    private boolean catches(ICPPASTCatchHandler handler, Cell object) {
        if (handler.isCatchAll()) {
            return true;
        }
        Type wanted = parameterOf(handler)
                .map(parameter ->
                        machine.semantics().declarations().typeOf(parameter).decayed())
                .orElse(Type.UNKNOWN);
        if (wanted.isSameUnqualified(object.type)) {
            return true;
        } else if (!wanted.isKnown()
                || (wanted.isPointer() && (object.type.isPointer() || object.type.is(Builtin.NULLPTR)))
                || machine.classes().hasBase(object.type, base -> !base.isPublic())) {
            throw machine.stop("Which handler catches this exception cannot be told.");
        }
        return machine.classes().find(object, wanted).isPresent();
    }

    private static Optional<IASTDeclarator> parameterOf(ICPPASTCatchHandler handler) {
        return handler.getDeclaration() instanceof IASTSimpleDeclaration declaration
                ? Arrays.stream(declaration.getDeclarators()).findFirst()
                : Optional.empty();
    }
}
