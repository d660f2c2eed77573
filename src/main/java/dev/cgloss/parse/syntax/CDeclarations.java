package dev.cgloss.parse.syntax;

import org.eclipse.cdt.core.dom.ast.IASTAttributeList;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.parser.EndOfFileException;
import org.eclipse.cdt.core.parser.IGCCToken;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.internal.core.dom.parser.BacktrackException;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTAttribute;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTAttributeList;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTStaticAssertionDeclaration;

/** Reads the C declarations, and the parts of them, that CDT has only for C++. */
final class CDeclarations {
    private CDeclarations() {}

    /** Gives C++'s node, without the message. */
    static IASTDeclaration readStaticAssertion(Grammar grammar) throws EndOfFileException, BacktrackException {
        int start = grammar.take().getOffset();
        grammar.take(IToken.tLPAREN);
        if (!(grammar.readClause() instanceof IASTExpression condition)) {
            throw grammar.failure();
        }
        if (grammar.skip(IToken.tCOMMA)) {
            grammar.readClause();
        }
        grammar.take(IToken.tRPAREN);
        int end = grammar.take(IToken.tSEMI).getEndOffset();
        return Offsets.place(new CPPASTStaticAssertionDeclaration(condition), start, end);
    }

    /** Gives C++'s node, without the attributes' arguments. */
    static IASTAttributeList readAttributes(Grammar grammar) throws EndOfFileException, BacktrackException {
        int start = grammar.take(IGCCToken.t__attribute__).getOffset();
        grammar.take(IToken.tLBRACKET);
        grammar.take(IToken.tLBRACKET);
        IASTAttributeList list = new CPPASTAttributeList();
        while (!grammar.skip(IToken.tRBRACKET)) {
            if (grammar.skip(IToken.tCOMMA)) {
                continue;
            }
            IToken first = grammar.take();
            IToken name = grammar.skip(IToken.tCOLONCOLON) ? grammar.take() : first;
            IToken last = grammar.peek(1) == IToken.tLPAREN ? grammar.skipPair(IToken.tLPAREN, IToken.tRPAREN) : name;
            char[] scope = name.getOffset() == first.getOffset() ? null : first.getCharImage();
            list.addAttribute(Offsets.place(
                    new CPPASTAttribute(name.getCharImage(), scope, null, false),
                    first.getOffset(),
                    last.getEndOffset()));
        }
        return Offsets.place(list, start, grammar.take(IToken.tRBRACKET).getEndOffset());
    }
}
