package dev.cgloss.lenses.lifetimes;

import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTBreakStatement;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTContinueStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarationStatement;
import org.eclipse.cdt.core.dom.ast.IASTDoStatement;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTForStatement;
import org.eclipse.cdt.core.dom.ast.IASTGotoStatement;
import org.eclipse.cdt.core.dom.ast.IASTIfStatement;
import org.eclipse.cdt.core.dom.ast.IASTLabelStatement;
import org.eclipse.cdt.core.dom.ast.IASTNullStatement;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IASTSwitchStatement;
import org.eclipse.cdt.core.dom.ast.IASTWhileStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTRangeBasedForStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTryBlockStatement;
import org.jspecify.annotations.Nullable;

/** Runs statements. */
record Statements(Machine machine) {
    enum Flow {
        NEXT,
        BREAK,
        CONTINUE,
        RETURN
    }

    Flow run(@Nullable IASTStatement statement) {
        return statement == null ? Flow.NEXT : machine.in(statement, () -> dispatch(statement));
    }

    /** A branch or a loop's body is a scope even without braces. */
    Flow runScoped(@Nullable IASTStatement statement) {
        return statement == null ? Flow.NEXT : machine.scopes().block(statement, () -> run(statement));
    }

    Flow runAll(List<IASTStatement> statements) {
        for (IASTStatement statement : statements) {
            Flow flow = run(statement);
            if (flow != Flow.NEXT) {
                return flow;
            }
        }
        return Flow.NEXT;
    }

    private Flow dispatch(IASTStatement statement) {
        Branches branches = new Branches(machine, this);
        if (statement instanceof IASTCompoundStatement block) {
            return machine.scopes().block(block, () -> runBlock(block));
        } else if (statement instanceof IASTIfStatement
                || statement instanceof IASTSwitchStatement
                || statement instanceof IASTWhileStatement
                || statement instanceof IASTDoStatement
                || statement instanceof IASTForStatement
                || statement instanceof ICPPASTRangeBasedForStatement) {
            return machine.scopes().block(statement, () -> branches.run(statement));
        } else if (statement instanceof ICPPASTTryBlockStatement attempt) {
            return machine.exceptions().attempt(attempt);
        } else if (statement instanceof IASTLabelStatement label) {
            return run(label.getNestedStatement());
        }
        requireShown(statement);
        return runSimple(statement);
    }

    private Flow runBlock(IASTCompoundStatement block) {
        Flow flow = runAll(List.of(block.getStatements()));
        if (flow == Flow.NEXT) {
            requireShown(block);
        }
        return flow;
    }

    private Flow runSimple(IASTStatement statement) {
        if (statement instanceof IASTExpressionStatement simple) {
            discard(simple.getExpression());
        } else if (statement instanceof IASTDeclarationStatement declaration) {
            machine.variables().declare(declaration.getDeclaration());
        } else if (statement instanceof IASTReturnStatement exit) {
            machine.results().give(exit);
            return Flow.RETURN;
        } else if (statement instanceof IASTBreakStatement) {
            return Flow.BREAK;
        } else if (statement instanceof IASTContinueStatement) {
            return Flow.CONTINUE;
        } else if (statement instanceof IASTGotoStatement) {
            throw machine.stop("A goto is not followed.");
        } else if (!(statement instanceof IASTNullStatement || Branches.isCaseLabel(statement))) {
            throw machine.stop("This statement is not followed.");
        }
        return Flow.NEXT;
    }

    void discard(@Nullable IASTExpression expression) {
        if (expression != null) {
            machine.scopes().fullExpression(() -> machine.evaluator().evaluate(expression));
        }
    }

    private void requireShown(IASTStatement statement) {
        if (machine.semantics().paste().isIncomplete(statement)) {
            throw machine.stop("Code is left out here, or could not be read.");
        }
    }
}
