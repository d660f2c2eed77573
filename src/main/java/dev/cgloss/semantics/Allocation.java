package dev.cgloss.semantics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNewExpression;

/** The three ways to get dynamic memory, each of which has its own way to give it back. */
public enum Allocation {
    NEW,
    NEW_ARRAY,
    MALLOC;

    /** How an expression allocates. Placement {@code new} is left out, except with {@code std::nothrow}. */
    public static Optional<Allocation> madeBy(IASTExpression expression, Semantics semantics) {
        if (expression instanceof ICPPASTNewExpression made) {
            boolean allocates = Stream.ofNullable(made.getPlacementArguments())
                    .flatMap(Arrays::stream)
                    .allMatch(argument -> argument instanceof IASTExpression tag
                            && semantics.typeOf(tag).isNamed("std::nothrow_t"));
            boolean isArray = made.isArrayAllocation()
                    || semantics.declarations().typeOf(made.getTypeId()).isArray();
            return allocates ? Optional.of(isArray ? NEW_ARRAY : NEW) : Optional.empty();
        }
        return semantics
                        .calls()
                        .isLibraryCall(expression, "malloc", "calloc", "realloc", "aligned_alloc", "strdup", "strndup")
                ? Optional.of(MALLOC)
                : Optional.empty();
    }

    /** An expression that made what a pointer points to, if all that may have made it allocate in the same way. */
    public static Optional<IASTExpression> behind(IASTExpression pointer, Semantics semantics) {
        List<IASTExpression> sources = PointerSources.of(semantics).sourcesOf(pointer);
        List<Optional<Allocation>> ways = sources.stream()
                .map(source -> madeBy(source, semantics))
                .distinct()
                .toList();
        return ways.size() == 1 && ways.get(0).isPresent() ? Optional.of(sources.get(0)) : Optional.empty();
    }
}
