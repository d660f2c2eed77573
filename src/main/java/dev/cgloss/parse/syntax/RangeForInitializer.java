package dev.cgloss.parse.syntax;

import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.parser.EndOfFileException;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.internal.core.dom.parser.BacktrackException;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTCompoundStatement;

/** {@code for (init; x : range)} is read as what the standard says it means: a block of the two statements. */
final class RangeForInitializer implements Rule {
    @Override
    public Set<String> triggers() {
        return Set.of("for");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        int semicolon = code.parenthesesEnd(at + 1) == Code.NONE ? Code.NONE : code.find(at + 2, ";");
        if (semicolon != Code.NONE
                && code.find(semicolon + 1, ";") == Code.NONE
                && code.is(code.find(semicolon + 1, ":", "?"), ":")) {
            rewrite.mark(at, Construct.RANGE_FOR_INITIALIZER);
            rewrite.noteOn(at, Construct.RANGE_FOR_INITIALIZER, at + 2, semicolon);
        }
    }

    static IASTStatement read(CppGrammar grammar) throws EndOfFileException, BacktrackException {
        IToken keyword = grammar.take();
        IToken open = grammar.take(IToken.tLPAREN);
        IASTStatement initializer = grammar.readInitStatement();
        grammar.putBack(open, IToken.tLPAREN);
        grammar.putBack(keyword, IToken.t_for);
        IASTStatement loop = grammar.readStatement();
        IASTCompoundStatement block = Offsets.placeOver(new CPPASTCompoundStatement(), loop);
        block.addStatement(initializer);
        block.addStatement(loop);
        return block;
    }
}
