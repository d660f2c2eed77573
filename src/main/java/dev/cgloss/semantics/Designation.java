package dev.cgloss.semantics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.c.ICASTArrayDesignator;
import org.eclipse.cdt.core.dom.ast.c.ICASTDesignatedInitializer;
import org.eclipse.cdt.core.dom.ast.c.ICASTFieldDesignator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTArrayDesignator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDesignatedInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFieldDesignator;
import org.eclipse.cdt.core.dom.ast.gnu.c.IGCCASTArrayRangeDesignator;
import org.eclipse.cdt.core.dom.ast.gnu.cpp.IGPPASTArrayRangeDesignator;
import org.jspecify.annotations.Nullable;

/** {@code .a[2] = value} in either language, for which CDT has two unrelated sets of nodes. */
public record Designation(List<Step> steps, IASTInitializerClause value) {

    /**
     * One designator.
     *
     * @param member the name in {@code .m} or {@code m:}; null for an index
     * @param index the {@code i} of {@code [i]}, or the end of {@code [a ... b]}; null for a member
     */
    public record Step(
            IASTNode node,
            @Nullable String member,
            @Nullable IASTExpression index,
            boolean isRange) {}

    public static Optional<Designation> of(IASTNode node) {
        if (node instanceof ICASTDesignatedInitializer c && c.getOperand() != null) {
            return Optional.of(new Designation(steps(c.getDesignators()), c.getOperand()));
        } else if (node instanceof ICPPASTDesignatedInitializer cpp && cpp.getOperand() != null) {
            return Optional.of(new Designation(steps(cpp.getDesignators()), cpp.getOperand()));
        }
        return Optional.empty();
    }

    /** The designations among a list's clauses, in order. */
    public static List<Designation> allIn(IASTInitializerList list) {
        return Arrays.stream(list.getClauses())
                .flatMap(clause -> of(clause).stream())
                .toList();
    }

    /** The designators and the value together. */
    public IASTNode clause() {
        return value.getParent();
    }

    public boolean hasRange() {
        return steps.stream().anyMatch(Step::isRange);
    }

    private static List<Step> steps(IASTNode[] designators) {
        return Arrays.stream(designators).map(Designation::step).toList();
    }

    private static Step step(IASTNode node) {
        if (node instanceof ICASTFieldDesignator field) {
            return new Step(node, field.getName().toString(), null, false);
        } else if (node instanceof ICPPASTFieldDesignator field) {
            return new Step(node, field.getName().toString(), null, false);
        } else if (node instanceof ICASTArrayDesignator array) {
            return new Step(node, null, array.getSubscriptExpression(), false);
        } else if (node instanceof ICPPASTArrayDesignator array) {
            return new Step(node, null, array.getSubscriptExpression(), false);
        } else if (node instanceof IGCCASTArrayRangeDesignator range) {
            return new Step(node, null, range.getRangeCeiling(), true);
        }
        return new Step(node, null, ((IGPPASTArrayRangeDesignator) node).getRangeCeiling(), true);
    }
}
