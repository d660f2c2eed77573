package dev.cgloss.semantics;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTInitializerList;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTPackExpansionExpression;
import org.jspecify.annotations.Nullable;

/** Walks one braced list and its aggregate side by side, following designators and elided braces. */
final class Filler {
    private static final int DEEPEST = 64;

    private final Semantics semantics;
    private final Type root;
    private final List<Filling.Placement> placements = new ArrayList<>();
    /** From the root down to the part that the last value went to. */
    private final List<Filling.Part> path = new ArrayList<>();

    private long extent;
    private @Nullable IASTInitializerClause excess;

    Filler(Semantics semantics, Type root) {
        this.semantics = semantics;
        this.root = root;
    }

    Filling fill(IASTInitializerList list) {
        boolean whole = !semantics.paste().isIncomplete(list);
        IASTInitializerClause[] clauses = list.getClauses();
        for (int i = 0; i < clauses.length; i++) {
            if (!place(
                    clauses[i],
                    i + 1 < clauses.length && Designation.of(clauses[i + 1]).isEmpty())) {
                whole = false;
                break;
            }
        }
        return new Filling(root, List.copyOf(placements), extent, whole, excess);
    }

    private boolean place(IASTInitializerClause clause, boolean nextFollowsOn) {
        Optional<Designation> designation = Designation.of(clause);
        IASTInitializerClause value = designation.map(Designation::value).orElse(clause);
        if (value instanceof ICPPASTPackExpansionExpression
                || (value instanceof ICPPASTInitializerList list && list.isPackExpansion())
                || semantics.paste().isSynthetic(value)) {
            return false;
        } else if (!designation.map(this::seek).orElseGet(this::advance)) {
            boolean isRootKnown =
                    root.isArray() || semantics.bracedLists().partsOf(root).isPresent();
            excess = designation.isEmpty() && path.isEmpty() && isRootKnown ? clause : null;
            return false;
        }
        int depth = path.size();
        Truth fits = initializesWhole(current(), value);
        while (fits.isNo() && path.size() < DEEPEST && enter(0)) {
            fits = initializesWhole(current(), value);
        }
        // How much of an unknown part the value fills matters only to a value that follows on from it.
        if (current().isOpaque() && !nextFollowsOn) {
            fits = Truth.YES;
        }
        if (fits.isYes()) {
            placements.add(new Filling.Placement(
                    value, List.copyOf(path), path.size() > depth || (designation.isEmpty() && depth > 1)));
            extent = Math.max(extent, path.get(0).index() + 1);
        }
        return fits.isYes();
    }

    /** Whether the value goes to this part, as opposed to the first of the part's own elements. */
    private Truth initializesWhole(Type part, IASTInitializerClause value) {
        Truth aggregate = Aggregates.of(semantics).isAggregate(part);
        if (!(value instanceof IASTExpression expression) || aggregate.isNo()) {
            return Truth.YES;
        } else if (part.isArray()) {
            boolean isString = Literals.isString(expression) && part.element().isInteger();
            return isString
                            || !semantics.typeOf(expression).isOpaque()
                            || !part.element().isCharacter()
                    ? Truth.of(isString)
                    : Truth.UNKNOWN;
        }
        Type type = semantics.typeOf(expression);
        if (type.isSameUnqualified(part)
                || (type.isClass()
                        && semantics.records().derivesFrom(type, part).isYes())) {
            return Truth.YES;
        }
        Truth converts = semantics.isCpp() && type.isClass()
                ? Conversions.of(semantics).implicit(expression, part).exists()
                : type.isOpaque() ? Truth.UNKNOWN : Truth.NO;
        return aggregate.isYes() ? converts : Truth.UNKNOWN;
    }

    /** Moves on to the next part, leaving the nested aggregates that are full. */
    private boolean advance() {
        if (path.isEmpty()) {
            return enter(0);
        }
        while (!path.isEmpty()) {
            Filling.Part left = path.remove(path.size() - 1);
            if (!current().isUnion() && enter(left.index() + 1)) {
                return true;
            } else if (current().isArray() && current().bound().isEmpty()) {
                return false;
            }
        }
        return false;
    }

    private boolean seek(Designation designation) {
        path.clear();
        for (Designation.Step step : designation.steps()) {
            boolean found = step.index() != null
                    ? current().isArray()
                            && enter(semantics
                                    .constants()
                                    .longValueOf(step.index())
                                    .orElse(-1))
                    : enterMember(Objects.requireNonNull(step.member()));
            if (!found) {
                return false;
            }
        }
        return true;
    }

    private boolean enterMember(String name) {
        for (Filling.Part part : semantics.bracedLists().partsOf(current()).orElse(List.of())) {
            path.add(part);
            if (part.step().equals("." + name)
                    || (part.step().isEmpty() && path.size() < DEEPEST && enterMember(name))) {
                return true;
            }
            path.remove(path.size() - 1);
        }
        return false;
    }

    private boolean enter(long index) {
        Type aggregate = current();
        if (aggregate.isArray()) {
            // Only the outermost array can grow with the list.
            long bound = aggregate.bound().orElse(path.isEmpty() ? Long.MAX_VALUE : 1);
            return index >= 0
                    && index < bound
                    && path.add(new Filling.Part(index, "[" + index + "]", aggregate.element()));
        }
        List<Filling.Part> parts = semantics.bracedLists().partsOf(aggregate).orElse(List.of());
        return index < parts.size() && path.add(parts.get((int) index));
    }

    private Type current() {
        return path.isEmpty() ? root : path.get(path.size() - 1).type();
    }
}
