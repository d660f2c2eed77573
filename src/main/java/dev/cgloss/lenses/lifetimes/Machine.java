package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Semantics;
import dev.cgloss.source.Span;
import java.util.function.Supplier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.jspecify.annotations.Nullable;

/** The state of the program that is followed, and the way from each part of the interpreter to the others. */
final class Machine {
    private static final int MOST_STEPS = 20_000;
    private static final int DEEPEST = 400;

    private final Semantics semantics;
    private final Timeline timeline = new Timeline(this);
    private final Scopes scopes = new Scopes(this);
    private final Exceptions exceptions = new Exceptions(this);
    private final Variables variables = new Variables(this);
    private final Classes classes = new Classes(this);
    private final Initializer initializer = new Initializer(this);
    private final Functions functions = new Functions(this);
    private final Results results = new Results(this);
    private Frame frame = new Frame(null, null);
    private Span place = Span.at(0);
    private int steps;
    private int depth;

    Machine(Semantics semantics) {
        this.semantics = semantics;
    }

    /** Takes one step, with a node as the place of its events. */
    <T> T in(@Nullable IASTNode node, Supplier<T> step) {
        Span outer = place;
        place = node == null ? outer : semantics.paste().spanOf(node).orElse(outer);
        try {
            if (++depth > DEEPEST) {
                throw stop("The calls nest too deeply to follow.");
            } else if (++steps > MOST_STEPS) {
                throw stop("The limit of " + MOST_STEPS + " steps is reached.");
            }
            return step.get();
        } finally {
            depth--;
            place = outer;
        }
    }

    void at(@Nullable IASTNode node, Runnable step) {
        in(node, () -> {
            step.run();
            return true;
        });
    }

    void atSpan(Span span, Runnable step) {
        Span outer = place;
        place = span;
        at(null, step);
        place = outer;
    }

    void inFrame(Frame inner, Runnable body) {
        Frame outer = frame;
        frame = inner;
        try {
            body.run();
        } finally {
            frame = outer;
        }
    }

    Stop stop(String reason) {
        return new Stop(reason, place);
    }

    Stop undefined(String what) {
        return stop(what + ", so the behaviour is undefined from here on.");
    }

    Span place() {
        return place;
    }

    Frame frame() {
        return frame;
    }

    Semantics semantics() {
        return semantics;
    }

    Timeline timeline() {
        return timeline;
    }

    Scopes scopes() {
        return scopes;
    }

    Exceptions exceptions() {
        return exceptions;
    }

    Variables variables() {
        return variables;
    }

    Classes classes() {
        return classes;
    }

    Initializer initializer() {
        return initializer;
    }

    Functions functions() {
        return functions;
    }

    Results results() {
        return results;
    }

    Exposure exposure() {
        return new Exposure(this);
    }

    Evaluator evaluator() {
        return new Evaluator(this);
    }

    Scalars scalars() {
        return new Scalars(this);
    }

    Construction construction() {
        return new Construction(this);
    }

    Destruction destruction() {
        return new Destruction(this);
    }

    Unseen unseen() {
        return new Unseen(this);
    }
}
