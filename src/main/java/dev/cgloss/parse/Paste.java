package dev.cgloss.parse;

import dev.cgloss.parse.syntax.Constructs;
import dev.cgloss.source.Lines;
import dev.cgloss.source.Span;
import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorMacroExpansion;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;

/** A paste as it was read under one standard. The AST begins with the pieces of the library model that it names. */
public record Paste(
        String text,
        Lines lines,
        Standard standard,
        Target target,
        IASTTranslationUnit ast,
        Tokens tokens,
        Constructs constructs,
        ReadingNotes notes) {

    /** Empty for a node that is not from the paste. */
    public Optional<Span> spanOf(IASTNode node) {
        return tokens.positions().spanOf(node);
    }

    public boolean contains(IASTNode node) {
        return spanOf(node).isPresent();
    }

    /** The node as the reader wrote it; for something a macro made, the macro's use. */
    public String textOf(IASTNode node) {
        return spanOf(node).map(span -> span.in(text)).orElseGet(node::getRawSignature);
    }

    /** Whether the node's span holds the node and nothing else, as it does unless a macro made only a part of it. */
    public boolean isWrittenOut(IASTNode node) {
        if (node instanceof IASTPreprocessorMacroExpansion) {
            return true;
        }
        return spanOf(node)
                .filter(span -> Stream.of(tokens.before(node), tokens.after(node))
                        .flatMap(Optional::stream)
                        .flatMap(neighbour -> tokens.positions().spanOf(neighbour).stream())
                        .noneMatch(span::overlaps))
                .isPresent();
    }

    /** The node's code for a sentence: as written, or from its tokens if it is a part of a macro's expansion. */
    public String quote(IASTNode node) {
        return isWrittenOut(node) || !contains(node) ? textOf(node) : TokenSpelling.of(tokens.of(node));
    }

    /** The line on which the node starts, or 0 for one that is not from the paste. */
    public int lineOf(IASTNode node) {
        return spanOf(node).map(span -> lines.lineAt(span.start())).orElse(0);
    }

    /** The line on which the node ends, or 0 for one that is not from the paste. */
    public int lastLineOf(IASTNode node) {
        return spanOf(node)
                .map(span -> lines.lineAt(Math.max(span.start(), span.end() - 1)))
                .orElse(0);
    }
}
