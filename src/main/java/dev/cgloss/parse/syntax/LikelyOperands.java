package dev.cgloss.parse.syntax;

import org.eclipse.cdt.core.dom.ast.IASTArrayDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdExpression;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;
import org.eclipse.cdt.internal.core.dom.parser.IASTAmbiguousExpression;
import org.eclipse.cdt.internal.core.dom.parser.c.CASTAmbiguousExpression;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTAmbiguousExpression;

/**
 * Reads {@code sizeof(a[0])} as the size of an element when {@code a} is unknown. Between two readings with equally many
 * unknown names CDT takes the first, which is an array type of length 0.
 */
final class LikelyOperands {
    private LikelyOperands() {}

    static IASTAmbiguousExpression inC() {
        return new CASTAmbiguousExpression() {
            @Override
            public IASTNode[] getNodes() {
                return likeliestFirst(super.getNodes());
            }
        };
    }

    static IASTAmbiguousExpression inCpp() {
        return new CPPASTAmbiguousExpression() {
            @Override
            public IASTNode[] getNodes() {
                return likeliestFirst(super.getNodes());
            }
        };
    }

    private static IASTNode[] likeliestFirst(IASTNode[] readings) {
        return readings.length == 2
                        && readings[0] instanceof IASTTypeIdExpression query
                        && query.getTypeId().getAbstractDeclarator() instanceof IASTArrayDeclarator
                        && query.getTypeId().getDeclSpecifier() instanceof IASTNamedTypeSpecifier named
                        && named.getName().resolvePreBinding() instanceof IProblemBinding
                ? new IASTNode[] {readings[1], readings[0]}
                : readings;
    }
}
