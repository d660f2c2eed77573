package dev.cgloss.parse.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTProblem;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDesignatedInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDesignator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTInitializerClause;
import org.eclipse.cdt.core.parser.EndOfFileException;
import org.eclipse.cdt.core.parser.IProblem;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.internal.core.dom.parser.BacktrackException;
import org.eclipse.cdt.internal.core.dom.parser.IASTAmbiguityParent;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTArrayDesignator;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTDesignatedInitializer;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTFieldDesignator;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTName;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTProblem;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTProblemExpression;

/**
 * CDT reads designators in C++ only in some braced lists: not in {@code Point p{.x = 1}}, after {@code return}, or in
 * a compound literal. There each is read wrapped in an expression, and unwrapped once the list exists.
 */
final class Designators {
    private final List<OpaqueExpression> wrappers = new ArrayList<>();

    static boolean begins(Grammar grammar) throws EndOfFileException, BacktrackException {
        if (grammar.peek(1) != IToken.tLBRACKET) {
            return grammar.peek(1) == IToken.tDOT && grammar.peek(2) == IToken.tIDENTIFIER;
        }
        IToken start = grammar.position();
        try {
            grammar.skipPair(IToken.tLBRACKET, IToken.tRBRACKET);
            return grammar.peek(1) == IToken.tASSIGN || grammar.peek(1) == IToken.tDOT;
        } finally {
            grammar.rewind(start);
        }
    }

    IASTExpression read(Grammar grammar) throws EndOfFileException, BacktrackException {
        int start = grammar.position().getOffset();
        ICPPASTDesignatedInitializer initializer = new CPPASTDesignatedInitializer();
        while (grammar.peek(1) == IToken.tDOT || grammar.peek(1) == IToken.tLBRACKET) {
            initializer.addDesignator(designator(grammar));
        }
        if (grammar.peek(1) != IToken.tLBRACE) {
            grammar.take(IToken.tASSIGN);
        }
        IASTInitializerClause operand = grammar.readClause();
        if (grammar.peek(1) != IToken.tCOMMA && grammar.peek(1) != IToken.tRBRACE) {
            throw grammar.failure();
        }
        initializer.setOperand((ICPPASTInitializerClause) operand);
        OpaqueExpression wrapper = new OpaqueExpression(Construct.BRACED_DESIGNATOR);
        wrapper.add(Offsets.place(initializer, start, Offsets.end(operand)));
        wrappers.add(wrapper);
        return Offsets.placeOver(wrapper, initializer);
    }

    private static ICPPASTDesignator designator(Grammar grammar) throws EndOfFileException, BacktrackException {
        IToken first = grammar.take();
        if (first.getType() == IToken.tDOT) {
            IToken member = grammar.take(IToken.tIDENTIFIER);
            IASTName name =
                    Offsets.place(new CPPASTName(member.getCharImage()), member.getOffset(), member.getEndOffset());
            return Offsets.place(new CPPASTFieldDesignator(name), first.getOffset(), member.getEndOffset());
        }
        ICPPASTDesignator element = new CPPASTArrayDesignator((ICPPASTExpression) grammar.readExpression());
        return Offsets.place(
                element, first.getOffset(), grammar.take(IToken.tRBRACKET).getEndOffset());
    }

    void unwrap() {
        for (OpaqueExpression wrapper : wrappers) {
            if (wrapper.getParent() instanceof IASTAmbiguityParent parent) {
                parent.replace(
                        wrapper,
                        parent instanceof IASTInitializerList ? wrapper.parts().get(0) : problem(wrapper));
            }
        }
    }

    private static IASTExpression problem(IASTNode stray) {
        IASTProblem problem = Offsets.placeOver(new CPPASTProblem(IProblem.SYNTAX_ERROR, new char[0], true), stray);
        return Offsets.placeOver(new CPPASTProblemExpression(problem), stray);
    }
}
