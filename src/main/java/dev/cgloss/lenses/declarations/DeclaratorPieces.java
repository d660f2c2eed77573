package dev.cgloss.lenses.declarations;

import dev.cgloss.parse.Paste;
import dev.cgloss.semantics.Declarations;
import dev.cgloss.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTArrayDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTArrayModifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTPointerOperator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.parser.IToken;

/** Where each layer of a declared type is written, in the order in which it is read: right of the name, then left. */
final class DeclaratorPieces {
    private DeclaratorPieces() {}

    /** The last span is that of the specifiers or the trailing return type, and stands for all remaining layers. */
    static List<Span> of(IASTDeclarator outermost, Span name, Paste paste) {
        List<Span> pieces = new ArrayList<>();
        Optional<? extends IASTNode> base = Declarations.specifiersOf(outermost);
        for (IASTDeclarator level = outermost; level != null; level = level.getNestedDeclarator()) {
            for (IASTPointerOperator operator : level.getPointerOperators()) {
                pieces.add(paste.spanOf(operator).orElse(name));
            }
            if (level instanceof IASTArrayDeclarator array) {
                IASTArrayModifier[] dimensions = array.getArrayModifiers();
                for (int i = dimensions.length - 1; i >= 0; i--) {
                    pieces.add(paste.spanOf(dimensions[i]).orElse(name));
                }
            } else if (level instanceof IASTFunctionDeclarator function) {
                pieces.add(parameterList(function, paste).orElse(name));
                if (function instanceof ICPPASTFunctionDeclarator cpp && cpp.getTrailingReturnType() != null) {
                    base = Optional.of(cpp.getTrailingReturnType());
                }
            }
        }
        Collections.reverse(pieces);
        pieces.add(base.flatMap(node -> head(node, paste))
                .filter(span -> !span.isEmpty())
                .orElse(name));
        return pieces;
    }

    /** From the {@code (} after the name or the nested declarator to its partner. */
    private static Optional<Span> parameterList(IASTFunctionDeclarator function, Paste paste) {
        IASTNode before = Objects.requireNonNullElse(function.getNestedDeclarator(), function.getName());
        int from = paste.spanOf(before).map(Span::end).orElse(0);
        Span open = null;
        int depth = 0;
        for (IToken token : paste.tokens().of(function)) {
            Span span = paste.tokens().positions().spanOf(token).orElse(Span.at(0));
            if (span.start() >= from && token.getType() == IToken.tLPAREN && depth++ == 0) {
                open = span;
            } else if (open != null && token.getType() == IToken.tRPAREN && --depth == 0) {
                return Optional.of(open.through(span));
            }
        }
        return Optional.empty();
    }

    /** Of {@code struct point {…}}, only the words before the body. */
    private static Optional<Span> head(IASTNode specifiers, Paste paste) {
        return paste.tokens().of(specifiers).stream()
                .takeWhile(token -> token.getType() != IToken.tLBRACE)
                .flatMap(token -> paste.tokens().positions().spanOf(token).stream())
                .reduce(Span::through);
    }
}
