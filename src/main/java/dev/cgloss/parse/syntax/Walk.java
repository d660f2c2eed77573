package dev.cgloss.parse.syntax;

import dev.cgloss.parse.Positions;
import dev.cgloss.parse.SyntheticToken;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.cdt.core.dom.ast.ASTGenericVisitor;
import org.eclipse.cdt.core.dom.ast.ASTVisitor;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.parser.IToken;

/** Visits the paste's nodes, and not the library model's. */
final class Walk {
    private Walk() {}

    static List<IASTDeclaration> pasted(IASTTranslationUnit ast, Positions positions) {
        List<IASTDeclaration> all = Arrays.asList(ast.getDeclarations());
        int low = 0;
        int high = all.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            int end = Offsets.end(all.get(middle));
            if (positions
                    .spanOf(SyntheticToken.at(end - 1, end, IToken.tSEMI, ""))
                    .isEmpty()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return List.copyOf(all.subList(low, all.size()));
    }

    /** Parents first. */
    static void each(List<IASTDeclaration> roots, Consumer<IASTNode> action) {
        each(roots, action, node -> {});
    }

    static void each(List<IASTDeclaration> roots, Consumer<IASTNode> onEntering, Consumer<IASTNode> onLeaving) {
        ASTVisitor visitor = new ASTGenericVisitor(true) {
            @Override
            protected int genericVisit(IASTNode node) {
                onEntering.accept(node);
                return PROCESS_CONTINUE;
            }

            @Override
            protected int genericLeave(IASTNode node) {
                onLeaving.accept(node);
                return PROCESS_CONTINUE;
            }
        };
        roots.forEach(root -> root.accept(visitor));
    }
}
