package dev.cgloss.parse.syntax;

import dev.cgloss.parse.SyntheticToken;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.parser.EndOfFileException;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.internal.core.dom.parser.BacktrackException;
import org.jspecify.annotations.Nullable;

/** The parts of CDT's parser that a construct is read with. They are protected there, so our subclasses lend them. */
interface Grammar {
    /** The type of the token so many places ahead, from 1; 0 past the end. */
    int peek(int ahead);

    IToken position() throws EndOfFileException;

    void rewind(IToken position);

    IToken take() throws EndOfFileException;

    /** Gives up this reading, as CDT does, so that it tries another or reports a problem. */
    BacktrackException failure() throws EndOfFileException;

    IASTExpression readExpression() throws EndOfFileException, BacktrackException;

    IASTExpression readCastExpression() throws EndOfFileException, BacktrackException;

    IASTTypeId readTypeId() throws EndOfFileException, BacktrackException;

    /** Reads {@code =} and a clause. */
    @Nullable
    IASTInitializer readInitializer() throws EndOfFileException, BacktrackException;

    default IToken take(int type) throws EndOfFileException, BacktrackException {
        if (peek(1) != type) {
            throw failure();
        }
        return take();
    }

    default boolean skip(int type) throws EndOfFileException {
        boolean there = peek(1) == type;
        if (there) {
            take();
        }
        return there;
    }

    /** Makes a token like the given one the next to be read. The tokens already read stay as they were. */
    default void putBack(IToken like, int type) throws EndOfFileException {
        IToken token = SyntheticToken.over(like, like, type, like.getImage());
        token.setNext(position());
        rewind(token);
    }

    /** An assignment-expression or a braced list, for which CDT has no method that a subclass may call. */
    default IASTInitializerClause readClause() throws EndOfFileException, BacktrackException {
        putBack(position(), IToken.tASSIGN);
        if (readInitializer() instanceof IASTEqualsInitializer initializer) {
            return initializer.getInitializerClause();
        }
        throw failure();
    }

    /** Steps over a pair of brackets, and gives the closing one. */
    default IToken skipPair(int opener, int closer) throws EndOfFileException, BacktrackException {
        IToken last = take(opener);
        for (int depth = 1; depth > 0; ) {
            last = take();
            depth += last.getType() == opener ? 1 : last.getType() == closer ? -1 : 0;
        }
        return last;
    }
}
