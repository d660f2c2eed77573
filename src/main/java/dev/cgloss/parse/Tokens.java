package dev.cgloss.parse;

import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;
import org.eclipse.cdt.internal.core.parser.scanner.CPreprocessor;

/**
 * The tokens that leave the preprocessor, before any rewriting: macros are expanded and directives are gone.
 *
 * @param preprocessor the exhausted preprocessor, which the parser still asks for macros and locations
 */
public record Tokens(CPreprocessor preprocessor, Positions positions, List<IToken> library, List<IToken> pasted) {

    public Tokens withPasted(List<IToken> tokens) {
        return new Tokens(preprocessor, positions, library, tokens);
    }

    /** The tokens that a node of the paste was parsed from; none for a node of the library model. */
    public List<IToken> of(IASTNode node) {
        ASTNode located = (ASTNode) node;
        return pasted.subList(
                firstAtOrAfter(located.getOffset()), firstAtOrAfter(located.getOffset() + located.getLength()));
    }

    public Optional<IToken> before(IASTNode node) {
        return at(firstAtOrAfter(((ASTNode) node).getOffset()) - 1);
    }

    public Optional<IToken> after(IASTNode node) {
        ASTNode located = (ASTNode) node;
        return at(firstAtOrAfter(located.getOffset() + located.getLength()));
    }

    private Optional<IToken> at(int index) {
        return index >= 0 && index < pasted.size() ? Optional.of(pasted.get(index)) : Optional.empty();
    }

    private int firstAtOrAfter(int offset) {
        int low = 0;
        int high = pasted.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (pasted.get(middle).getOffset() < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
