package dev.cgloss.topics.library;

import dev.cgloss.semantics.LibraryType;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Shape;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Optional;
import java.util.Set;

/** Finds a standard container whose elements are built-in arrays. */
final class VectorOfArrays implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        Declared.subscribe(on, this::declared);
        MemberCall.subscribe(on, Set.of("push_back"), this::append);
    }

    private void declared(Declared declared, Semantics semantics, Findings findings) {
        LibraryType container = declared.type();
        int index = container.isMap() ? 1 : 0;
        Type element = container.argument(index);
        if (!element.isArray()
                || !(container.isSequence()
                        || container.isSet()
                        || container.isMap()
                        || container.is("std::stack", "std::queue", "std::priority_queue"))) {
            return;
        }
        Match match = declared.report(container.isMap() ? "mapped" : "elements", semantics, findings)
                .with("element", element);
        container
                .writtenArgument(index)
                .ifPresent(written -> asStdArray(element)
                        .ifPresent(wrapped -> match.with("wrapped", wrapped)
                                .fix(
                                        "std-array",
                                        edits -> edits.replace(written, wrapped).include("array"))));
    }

    private void append(MemberCall append, Semantics semantics, Findings findings) {
        Type element = append.type().argument(0);
        if (append.type().is("std::vector") && element.isArray() && Places.isAlwaysCompiled(append.call())) {
            append.report("push-back", semantics, findings).with("element", element);
        }
    }

    private static Optional<String> asStdArray(Type type) {
        if (!(type.shape() instanceof Shape.Array array)) {
            return Optional.of(type).filter(Type::isSpellable).map(Type::toString);
        }
        String bound = array.bound().isPresent() ? Long.toString(array.bound().getAsLong()) : array.boundText();
        return asStdArray(array.element())
                .filter(element -> bound != null && !bound.equals("…"))
                .map(element -> "std::array<" + element + ", " + bound + ">");
    }
}
