package dev.cgloss.parse;

import org.eclipse.cdt.core.dom.ast.ASTVisitor;
import org.eclipse.cdt.core.dom.ast.IASTProblem;

/** Notes the text that CDT could not parse. */
final class SyntaxProblems {
    private SyntaxProblems() {}

    static void note(Paste paste) {
        paste.ast().accept(new ASTVisitor() {
            {
                shouldVisitProblems = true;
            }

            @Override
            public int visit(IASTProblem problem) {
                paste.spanOf(problem.getParent())
                        .ifPresent(span -> paste.notes()
                                .unread(
                                        span,
                                        "This is not "
                                                + paste.standard().language().label() + " that cgloss can read."));
                return PROCESS_CONTINUE;
            }
        });
    }
}
