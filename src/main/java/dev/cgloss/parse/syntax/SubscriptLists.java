package dev.cgloss.parse.syntax;

import dev.cgloss.source.Standard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTExpressionList;
import org.eclipse.cdt.core.dom.ast.IArrayType;
import org.eclipse.cdt.core.dom.ast.IPointerType;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.internal.core.dom.parser.IASTAmbiguityParent;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.SemanticUtil;

/** In C++23 {@code a[1, 2]} passes two arguments, where CDT sees the comma operator. */
final class SubscriptLists {
    private SubscriptLists() {}

    static void separate(List<IASTDeclaration> pasted, Standard standard, Constructs constructs) {
        if (standard.before(Standard.CPP23)
                && constructs.rewritten().stream()
                        .noneMatch(use -> use.kind() == Construct.MULTIDIMENSIONAL_SUBSCRIPT)) {
            return;
        }
        List<IASTExpressionList> lists = new ArrayList<>();
        Walk.each(pasted, node -> {
            if (node instanceof IASTExpressionList list
                    && list.getPropertyInParent() == IASTArraySubscriptExpression.SUBSCRIPT
                    && !isBuiltIn((IASTArraySubscriptExpression) list.getParent())) {
                lists.add(list);
            }
        });
        for (IASTExpressionList list : lists) {
            OpaqueExpression arguments =
                    Offsets.placeOver(new OpaqueExpression(Construct.MULTIDIMENSIONAL_SUBSCRIPT), list);
            ((IASTAmbiguityParent) list.getParent()).replace(list, arguments);
            Arrays.stream(list.getExpressions()).forEach(arguments::add);
        }
    }

    private static boolean isBuiltIn(IASTArraySubscriptExpression subscript) {
        IType type = SemanticUtil.getNestedType(
                subscript.getArrayExpression().getExpressionType(),
                SemanticUtil.TDEF | SemanticUtil.REF | SemanticUtil.CVTYPE);
        return type instanceof IArrayType || type instanceof IPointerType;
    }
}
