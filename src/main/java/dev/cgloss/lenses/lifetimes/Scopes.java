package dev.cgloss.lenses.lifetimes;

import dev.cgloss.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.cdt.core.dom.ast.IASTNode;

/** Keeps what must be destroyed when a block, a full-expression or the program ends, or an exception leaves them. */
final class Scopes {
    private static final String UNWINDING = "An exception unwinds the stack.";

    private enum Kind {
        BLOCK,
        FULL_EXPRESSION,
        /** The finished parts of an object that is being built: they are destroyed only by an exception. */
        PARTS
    }

    private record Cleanup(Cell object, String cause, Consumer<String> action) {}

    private record Scope(Kind kind, Deque<Cleanup> cleanups) {}

    private final Machine machine;
    private final Deque<Scope> open = new ArrayDeque<>();
    private final Deque<Runnable> atExit = new ArrayDeque<>();

    Scopes(Machine machine) {
        this.machine = machine;
    }

    /** Its objects are destroyed at the node's last character. */
    <T> T block(IASTNode node, Supplier<T> body) {
        Span whole = machine.semantics().paste().spanOf(node).orElse(machine.place());
        return within(Kind.BLOCK, new Span(Math.max(whole.start(), whole.end() - 1), whole.end()), body);
    }

    <T> T fullExpression(Supplier<T> body) {
        return within(Kind.FULL_EXPRESSION, machine.place(), body);
    }

    void runFullExpression(Runnable body) {
        within(Kind.FULL_EXPRESSION, body);
    }

    void buildParts(Runnable body) {
        within(Kind.PARTS, body);
    }

    /** For parts whose values share one full-expression: an aggregate's or a closure's. */
    void fillParts(Runnable body) {
        Deque<Cleanup> temporaries = innermost(Kind.FULL_EXPRESSION);
        int before = temporaries.size();
        buildParts(() -> {
            try {
                body.run();
            } catch (Exceptions.Thrown thrown) {
                if (temporaries.size() > before && !innermost(Kind.PARTS).isEmpty()) {
                    throw machine.stop(
                            "An exception interrupts these values, and the compilers differ on whether the finished parts or the temporaries are destroyed first.");
                }
                throw thrown;
            }
        });
    }

    void addLocal(Cell object) {
        add(Kind.BLOCK, object, "Its scope ends.");
    }

    void onLeavingBlock(Cell object, String cause, Consumer<String> action) {
        innermost(Kind.BLOCK).push(new Cleanup(object, cause, action));
    }

    void addTemporary(Cell object) {
        // The calls that built it do not count.
        object.wasPassed = false;
        add(
                Kind.FULL_EXPRESSION,
                object,
                object.role == Cell.Role.PARAMETER
                        ? "The full-expression ends. Microsoft's compiler ends a parameter with the call."
                        : "The full-expression ends.");
    }

    void addPart(Cell part) {
        add(Kind.PARTS, part, UNWINDING);
    }

    void addStatic(Cell object) {
        Span declared = machine.place();
        atExit.push(() -> machine.atSpan(declared, () -> machine.destruction().destroy(object, "The program ends.")));
    }

    /** Takes a temporary out of its full-expression; false if it is not one of that expression's. */
    boolean releaseTemporary(Cell object) {
        return innermost(Kind.FULL_EXPRESSION)
                .removeIf(cleanup -> cleanup.object().equals(object));
    }

    /** For the local that has become the function's result. */
    void releaseLocal(Cell object) {
        for (Scope scope : open) {
            if (scope.cleanups().removeIf(cleanup -> cleanup.object().equals(object))) {
                return;
            }
        }
    }

    void endProgram() {
        while (!atExit.isEmpty()) {
            atExit.pop().run();
        }
    }

    private void add(Kind kind, Cell object, String cause) {
        if (machine.classes().holdsOwn(object.type)) {
            innermost(kind)
                    .push(new Cleanup(
                            object, cause, why -> machine.destruction().destroy(object, why)));
        }
    }

    private Deque<Cleanup> innermost(Kind kind) {
        return open.stream()
                .filter(scope -> scope.kind() == kind)
                .findFirst()
                .orElseThrow()
                .cleanups();
    }

    private void within(Kind kind, Runnable body) {
        within(kind, machine.place(), () -> {
            body.run();
            return true;
        });
    }

    private <T> T within(Kind kind, Span end, Supplier<T> body) {
        Scope scope = new Scope(kind, new ArrayDeque<>());
        open.push(scope);
        T result;
        try {
            result = body.get();
        } catch (Exceptions.Thrown thrown) {
            leave(scope, end, true);
            throw thrown;
        }
        leave(scope, end, false);
        return result;
    }

    private void leave(Scope scope, Span end, boolean isUnwinding) {
        open.pop();
        if (isUnwinding || scope.kind() != Kind.PARTS) {
            for (Cleanup cleanup : scope.cleanups()) {
                machine.atSpan(end, () -> cleanup.action().accept(isUnwinding ? UNWINDING : cleanup.cause()));
            }
        }
    }
}
