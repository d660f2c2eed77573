package dev.cgloss.semantics;

import dev.cgloss.semantics.Initialization.Outcome;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;

/**
 * Whether the values in braces or parentheses fill an aggregate ([dcl.init.aggr]).
 *
 * @param element checks one value against the type of the part that it goes to
 */
record AggregateCheck(Semantics semantics, BiFunction<Argument, Type, Check> element) {

    Check ofBraces(Type type, Argument list) {
        if (!(list.clause() instanceof IASTInitializerList written)) {
            return list.items().isEmpty() ? omitted(type, List.of(), 0) : Check.UNKNOWN;
        }
        Filling filling = new Filler(semantics, type).fill(written);
        Check check = Check.FINE;
        for (Filling.Placement placement : filling.placements()) {
            check = check.and(element.apply(Argument.of(placement.value(), semantics), placement.type())
                    .blaming(placement.value()));
        }
        if (filling.isWhole()) {
            return check.and(omitted(type, filling.placements(), 0));
        }
        boolean isExcess = filling.excess() != null
                && !list.isDesignated()
                && !list.items().get(filling.placements().size()).standsForSeveral(semantics);
        return check.and(isExcess ? new Check(Outcome.TOO_MANY_VALUES, filling.excess()) : Check.UNKNOWN);
    }

    /** C++20: one value for each part, with no braces elided. */
    Check ofParentheses(Type type, List<Argument> values, Function<Type, Check> valueInitialize) {
        List<Subobject> parts = Subobject.allOf(type, semantics);
        long size = type.isArray()
                ? type.bound().orElse(values.size())
                : type.isUnion() ? Math.min(1, parts.size()) : parts.size();
        if (values.size() > size) {
            return new Check(Outcome.TOO_MANY_VALUES, values.get((int) size).clause());
        }
        Check check = Check.FINE;
        for (int i = 0; i < size && (i <= values.size() || !type.isArray()); i++) {
            Type part = type.isArray() ? type.element() : parts.get(i).type();
            if (i < values.size()) {
                check = check.and(
                        element.apply(values.get(i), part).blaming(values.get(i).clause()));
            } else if (type.isArray() || !parts.get(i).hasDefaultInitializer()) {
                check = check.and(valueInitialize.apply(part));
            }
        }
        return check;
    }

    /** The parts that get no value take their default member initializer, or else empty braces. */
    private Check omitted(Type type, List<Filling.Placement> placements, int depth) {
        Map<Long, List<Filling.Placement>> given = placements.stream()
                .collect(Collectors.groupingBy(p -> p.path().get(depth).index()));
        Check check = Check.FINE;
        for (List<Filling.Placement> group : given.values()) {
            if (group.stream().allMatch(placement -> placement.path().size() > depth + 1)) {
                check = check.and(omitted(group.get(0).path().get(depth).type(), group, depth + 1));
            }
        }
        if (type.isArray()) {
            return type.bound().orElse(0) > given.size() ? check.and(fromEmptyBraces(type.element())) : check;
        }
        List<Subobject> parts = Subobject.allOf(type, semantics);
        if (type.isUnion()) {
            boolean takesFirst =
                    given.isEmpty() && !parts.isEmpty() && parts.stream().noneMatch(Subobject::hasDefaultInitializer);
            return takesFirst ? fromEmptyBraces(parts.get(0).type()) : check;
        }
        for (int i = 0; i < parts.size(); i++) {
            if (!given.containsKey((long) i) && !parts.get(i).hasDefaultInitializer()) {
                check = check.and(fromEmptyBraces(parts.get(i).type()));
            }
        }
        return check;
    }

    private Check fromEmptyBraces(Type part) {
        return Check.failsIf(
                part.isReference()
                        ? Truth.YES
                        : element.apply(Argument.EMPTY_BRACES, part).succeeds().not(),
                Outcome.OMITTED_PART);
    }
}
