package dev.cgloss.lenses.lifetimes;

import dev.cgloss.lenses.lifetimes.Statements.Flow;
import dev.cgloss.semantics.Category;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Truth;
import dev.cgloss.semantics.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.eclipse.cdt.core.dom.ast.IASTCaseStatement;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDefaultStatement;
import org.eclipse.cdt.core.dom.ast.IASTDoStatement;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IASTSwitchStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTForStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTIfStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTRangeBasedForStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTSwitchStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTWhileStatement;
import org.jspecify.annotations.Nullable;

/** Follows branches and loops, as long as their conditions are known. */
record Branches(Machine machine, Statements statements) {
    static final String UNDECIDED = "The value of this condition cannot be worked out.";

    static boolean isCaseLabel(IASTNode node) {
        return node instanceof IASTCaseStatement || node instanceof IASTDefaultStatement;
    }

    Flow run(IASTStatement statement) {
        if (statement instanceof ICPPASTIfStatement branch) {
            return choose(branch);
        } else if (statement instanceof ICPPASTSwitchStatement choice) {
            return select(choice);
        } else if (statement instanceof ICPPASTWhileStatement loop) {
            return repeat(loop.getBody(), () -> holds(loop.getCondition(), loop.getConditionDeclaration()), null);
        } else if (statement instanceof ICPPASTForStatement loop) {
            statements.run(loop.getInitializerStatement());
            return repeat(
                    loop.getBody(),
                    () -> holds(loop.getConditionExpression(), loop.getConditionDeclaration()),
                    loop.getIterationExpression());
        } else if (statement instanceof IASTDoStatement loop) {
            Flow flow;
            do {
                flow = statements.runScoped(loop.getBody());
            } while (goesOn(flow) && holds(loop.getCondition(), null));
            return afterLoop(flow);
        }
        return iterate((ICPPASTRangeBasedForStatement) statement);
    }

    private Flow choose(ICPPASTIfStatement branch) {
        statements.run(branch.getInitializerStatement());
        Truth truth = test(branch.getConditionExpression(), branch.getConditionDeclaration());
        if (truth != Truth.UNKNOWN) {
            return statements.runScoped(truth.isYes() ? branch.getThenClause() : branch.getElseClause());
        } else if (new Printing(machine).onlyPrints(branch.getThenClause())
                && new Printing(machine).onlyPrints(branch.getElseClause())) {
            return Flow.NEXT;
        }
        throw undecided(branch.getConditionExpression());
    }

    private Flow repeat(IASTStatement body, BooleanSupplier condition, @Nullable IASTExpression next) {
        Flow flow;
        do {
            flow = machine.scopes().block(body, () -> {
                Flow turn = condition.getAsBoolean() ? statements.runScoped(body) : Flow.BREAK;
                if (goesOn(turn)) {
                    machine.at(next, () -> statements.discard(next));
                }
                return turn;
            });
        } while (goesOn(flow));
        return afterLoop(flow);
    }

    private Flow iterate(ICPPASTRangeBasedForStatement loop) {
        if (!(loop.getInitializerClause() instanceof IASTExpression range
                && machine.semantics().valueOf(range).category() == Category.LVALUE
                && machine.semantics().typeOf(range).bound().isPresent()
                && loop.getDeclaration() instanceof IASTSimpleDeclaration declaration
                && declaration.getDeclarators().length == 1)) {
            throw machine.stop("A range-for is followed only over a built-in array.");
        }
        Type type = machine.semantics().typeOf(range);
        Cell array = machine.scopes().fullExpression(() -> machine.evaluator().evaluate(range));
        Flow flow = Flow.NEXT;
        for (long i = 0; i < type.bound().orElseThrow() && goesOn(flow); i++) {
            Operand element = Operand.of(array.element(i), type.element(), Category.LVALUE);
            flow = machine.scopes().block(loop.getBody(), () -> {
                machine.variables()
                        .declare(
                                declaration.getDeclarators()[0],
                                cell -> machine.initializer().copy(cell, element));
                return statements.runScoped(loop.getBody());
            });
        }
        return afterLoop(flow);
    }

    private Flow select(ICPPASTSwitchStatement choice) {
        statements.run(choice.getInitializerStatement());
        IASTExpression controller = choice.getControllerExpression();
        if (controller == null || !(choice.getBody() instanceof IASTCompoundStatement body) || hasNestedLabel(choice)) {
            throw machine.stop("A switch of this form is not followed.");
        }
        Datum value = machine.in(
                controller,
                () -> machine.scopes().fullExpression(() -> machine.scalars().read(controller)));
        List<IASTStatement> all = List.of(body.getStatements());
        int start = all.size();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i) instanceof IASTCaseStatement label) {
                Datum wanted = Datum.of(machine.semantics().constants().valueOf(label.getExpression()));
                if (!(wanted instanceof Datum.Whole && value instanceof Datum.Whole)) {
                    throw undecided(controller);
                } else if (wanted.equals(value)) {
                    start = i;
                    break;
                }
            } else if (all.get(i) instanceof IASTDefaultStatement) {
                start = i;
            }
        }
        List<IASTStatement> chosen = all.subList(start, all.size());
        Flow flow = machine.scopes().block(body, () -> statements.runAll(chosen));
        return flow == Flow.BREAK ? Flow.NEXT : flow;
    }

    private static boolean hasNestedLabel(IASTSwitchStatement choice) {
        return Nodes.within(choice.getBody(), IASTStatement.class).stream()
                .filter(Branches::isCaseLabel)
                .anyMatch(label -> !(label.getParent().getParent() instanceof IASTSwitchStatement));
    }

    private boolean holds(@Nullable IASTExpression condition, @Nullable IASTDeclaration declaration) {
        Truth truth = test(condition, declaration);
        if (truth == Truth.UNKNOWN) {
            throw undecided(condition);
        }
        return truth.isYes();
    }

    private Truth test(@Nullable IASTExpression condition, @Nullable IASTDeclaration declaration) {
        if (condition == null && declaration == null) {
            return Truth.YES;
        }
        Operand operand = condition != null
                ? Operand.of(condition, machine)
                : machine.variables()
                        .declare(Objects.requireNonNull(declaration))
                        .map(cell -> Operand.of(cell.referent(), cell.type.withoutReference(), Category.LVALUE))
                        .orElseThrow(() -> undecided(null));
        return machine.in(
                condition,
                () -> machine.scopes().fullExpression(() -> machine.scalars().test(operand)));
    }

    private Stop undecided(@Nullable IASTNode condition) {
        return machine.in(condition, () -> machine.stop(UNDECIDED));
    }

    private static boolean goesOn(Flow flow) {
        return flow == Flow.NEXT || flow == Flow.CONTINUE;
    }

    private static Flow afterLoop(Flow flow) {
        return flow == Flow.RETURN ? flow : Flow.NEXT;
    }
}
