package dev.cgloss.topics.library;

import dev.cgloss.semantics.LibraryTypes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;

/** Finds {@code std::back_inserter}, and the algorithm that needed one because its destination is empty. */
final class BackInserter implements Matcher {
    /** For each algorithm that writes, where its destination stands among the arguments; a negative one counts from the end. */
    private static final Map<String, Integer> DESTINATIONS = new HashMap<>();

    private static final Set<String> LEAVE_IT_EMPTY = Set.of("reserve", "clear", "size", "empty", "capacity");

    static {
        destination(0, "fill_n", "generate_n");
        destination(2, "copy", "copy_n", "copy_if", "move", "reverse_copy", "unique_copy", "partial_sum");
        destination(2, "remove_copy", "remove_copy_if", "replace_copy", "replace_copy_if", "adjacent_difference");
        destination(3, "rotate_copy");
        destination(4, "merge", "set_union", "set_intersection", "set_difference", "set_symmetric_difference");
        destination(-2, "transform");
    }

    private static void destination(int position, String... algorithms) {
        Arrays.stream(algorithms).forEach(algorithm -> DESTINATIONS.put(algorithm, position));
    }

    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTFunctionCallExpression.class, this::call);
    }

    private void call(IASTFunctionCallExpression call, Semantics semantics, Findings findings) {
        IASTInitializerClause[] arguments = call.getArguments();
        if (arguments.length == 1 && Callees.calls(call, semantics, "std", "back_inserter")) {
            findings.report("inserter", call).with("container", arguments[0]);
            return;
        }
        String algorithm = Callees.nameOf(call);
        Integer position = DESTINATIONS.get(algorithm);
        if (position == null || !Callees.calls(call, semantics, "std", algorithm)) {
            return;
        }
        int index = Callees.isOfRanges(call) && arguments.length > 1 && takesAWholeRange(call, semantics)
                ? 1
                : position < 0 ? arguments.length + position : position;
        if (index < 0
                || index >= arguments.length
                || !Callees.nameOf(arguments[index]).equals("begin")) {
            return;
        }
        IASTInitializerClause destination = arguments[index];
        Callees.objectOf(destination)
                .filter(container -> LibraryTypes.of(semantics)
                        .valueOf(container)
                        .filter(type -> type.isString() || type.is("std::vector", "std::deque", "std::list"))
                        .isPresent())
                .filter(container -> Emptiness.isStillEmpty(container, LEAVE_IT_EMPTY, semantics))
                .ifPresent(container -> Places.report("empty-destination", call, semantics, findings)
                        .with("container", container)
                        .with("algorithm", algorithm)
                        .fix(
                                "append",
                                edits -> edits.replace(destination, "std::back_inserter(" + edits.text(container) + ")")
                                        .include("iterator")));
    }

    private static boolean takesAWholeRange(IASTFunctionCallExpression call, Semantics semantics) {
        return !new Operands(semantics).isIterator(call.getArguments()[0]);
    }
}
