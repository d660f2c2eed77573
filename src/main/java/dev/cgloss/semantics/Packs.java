package dev.cgloss.semantics;

import dev.cgloss.parse.Paste;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFoldExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTPackExpandable;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTPackExpansionExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateParameter;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;

/** Parameter packs, and the places that expand them. */
public final class Packs {
    private Packs() {}

    public static boolean isPack(IBinding binding) {
        if (binding instanceof ICPPTemplateParameter parameter) {
            return parameter.isParameterPack();
        }
        return Declarations.definitionNode(binding)
                .map(node -> node instanceof IASTName ? node.getParent() : node)
                .filter(node -> node instanceof ICPPASTDeclarator declarator && declarator.declaresParameterPack())
                .isPresent();
    }

    /** The packs that a {@code ...} after this pattern would expand: not those that a part of it already expands. */
    public static List<IASTName> unexpandedIn(IASTNode pattern) {
        return freeNames(pattern)
                .filter(name -> Names.resolve(name).filter(Packs::isPack).isPresent())
                .toList();
    }

    /** The names in a pattern that are declared out of sight, and so may be packs. Callees and members are not. */
    public static List<IASTName> unknownIn(IASTNode pattern) {
        return freeNames(pattern)
                .filter(name -> name.getParent() instanceof IASTNamedTypeSpecifier
                        || (name.getParent() instanceof IASTIdExpression id
                                && id.getPropertyInParent() != IASTFunctionCallExpression.FUNCTION_NAME))
                .filter(name -> Names.resolve(name).isEmpty())
                .toList();
    }

    private static Stream<IASTName> freeNames(IASTNode pattern) {
        return Nodes.within(pattern, IASTName.class).stream()
                .filter(name -> !(name instanceof ICPPASTQualifiedName || name instanceof ICPPASTTemplateId))
                .filter(name -> name.getSimpleID().length > 0 && !(name.getParent() instanceof IASTDeclarator))
                .filter(name -> !isExpandedBelow(name, pattern));
    }

    private static boolean isExpandedBelow(IASTNode name, IASTNode pattern) {
        for (IASTNode outer = name; !outer.equals(pattern); outer = outer.getParent()) {
            if (isExpansion(outer) || isCount(outer) || outer instanceof ICPPASTFoldExpression) {
                return true;
            }
        }
        return false;
    }

    /** An expression, type, base, member initializer, capture or braced list with {@code ...} after it. */
    public static boolean isExpansion(IASTNode node) {
        return node instanceof ICPPASTPackExpansionExpression
                || (node instanceof ICPPASTPackExpandable expandable && expandable.isPackExpansion());
    }

    /** {@code sizeof...(pack)}. */
    public static boolean isCount(IASTNode node) {
        return Nodes.isUnary(node, IASTUnaryExpression.op_sizeofParameterPack)
                || (node instanceof IASTTypeIdExpression count
                        && count.getOperator() == IASTTypeIdExpression.op_sizeofParameterPack);
    }

    /** Whether a parameter is a pack. CDT may take the unnamed {@code (Ts...)} for a type and a C ellipsis. */
    public static boolean isPack(ICPPASTParameterDeclaration parameter, Paste paste) {
        return ((ICPPASTDeclarator) ASTQueries.findInnermostDeclarator(parameter.getDeclarator()))
                        .declaresParameterPack()
                || parameter.isParameterPack()
                || (paste.tokens()
                                .after(parameter)
                                .filter(next -> next.getType() == IToken.tELLIPSIS)
                                .isPresent()
                        && !unexpandedIn(parameter).isEmpty());
    }
}
