package dev.cgloss.parse;

import dev.cgloss.parse.cleanup.CodeMask;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.ASTVisitor;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorEndifStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorIfStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorIfdefStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorIfndefStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorStatement;
import org.eclipse.cdt.core.dom.ast.IASTProblem;
import org.eclipse.cdt.core.parser.IProblem;

/** Notes the text that the lexer, the preprocessor or the parser could not read, and why. */
final class SyntaxProblems {
    private static final String UNCLOSED_QUOTE =
            "A quote is missing: this string or character is not closed on its line.";
    private static final Map<Integer, String> CAUSES = Map.of(
            IProblem.SCANNER_UNBOUNDED_STRING,
            UNCLOSED_QUOTE,
            IProblem.SCANNER_BAD_CHARACTER,
            "This character has no meaning outside a string or a comment.",
            IProblem.PREPROCESSOR_UNBALANCE_CONDITION,
            "This directive has no #if to match it.",
            IProblem.PREPROCESSOR_INVALID_DIRECTIVE,
            "This is not a directive that cgloss knows, or a part of it is missing.",
            IProblem.PREPROCESSOR_INVALID_MACRO_DEFN,
            "This macro's definition is not well formed.",
            IProblem.PREPROCESSOR_MISSING_RPAREN_PARMLIST,
            "A ) is missing after this macro's arguments.");

    private SyntaxProblems() {}

    /** Comes before the repairs, so that its reason is the one given for a line that they then give up on. */
    static void noteBeforeParsing(Tokens tokens, String text, ReadingNotes notes) {
        for (IASTProblem problem : tokens.preprocessor().getLocationResolver().getScannerProblems()) {
            String cause = CAUSES.get(problem.getID());
            if (cause != null) {
                tokens.positions()
                        .spanOfProblem(problem)
                        .ifPresent(span ->
                                notes.unread(span, span.in(text).matches("(?s)\\w*'.*") ? UNCLOSED_QUOTE : cause));
            }
        }
        new CodeMask(text)
                .unclosedComment()
                .ifPresent(span -> notes.unread(span, "This comment is never closed: a */ is missing."));
    }

    static void noteAfterParsing(Paste paste) {
        noteOpenConditionals(paste);
        String reason = "This is not " + paste.standard().language().label() + " that cgloss can read.";
        ASTVisitor problems = new ASTVisitor() {
            {
                shouldVisitProblems = true;
            }

            @Override
            public int visit(IASTProblem problem) {
                paste.spanOf(problem.getParent())
                        .ifPresent(span -> paste.notes().unread(span, reason));
                return PROCESS_CONTINUE;
            }
        };
        Arrays.stream(paste.ast().getDeclarations())
                .filter(paste::contains)
                .forEach(declaration -> declaration.accept(problems));
    }

    private static void noteOpenConditionals(Paste paste) {
        Deque<IASTNode> open = new ArrayDeque<>();
        for (IASTPreprocessorStatement directive : paste.ast().getAllPreprocessorStatements()) {
            if (directive instanceof IASTPreprocessorIfStatement
                    || directive instanceof IASTPreprocessorIfdefStatement
                    || directive instanceof IASTPreprocessorIfndefStatement) {
                open.push(directive);
            } else if (directive instanceof IASTPreprocessorEndifStatement) {
                open.poll();
            }
        }
        open.forEach(directive -> paste.spanOf(directive)
                .ifPresent(span -> paste.notes().unread(span, "This #if is never closed: an #endif is missing.")));
    }
}
