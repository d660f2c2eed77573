package dev.cgloss.parse.syntax;

import org.eclipse.cdt.core.dom.ast.ASTVisitor;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.internal.core.dom.parser.c.CASTEnumerationSpecifier;

/** C23's {@code enum E : short}. CDT still takes the enumeration and its enumerators for {@code int}. */
public final class FixedEnumeration extends CASTEnumerationSpecifier {
    private final IASTDeclSpecifier underlying;

    FixedEnumeration(IASTName name, IASTDeclSpecifier underlying) {
        super(name);
        this.underlying = underlying;
        underlying.setParent(this);
        underlying.setPropertyInParent(OpaqueExpression.PART);
    }

    public IASTDeclSpecifier underlyingType() {
        return underlying;
    }

    @Override
    protected boolean visitAlignmentSpecifiers(ASTVisitor visitor) {
        return super.visitAlignmentSpecifiers(visitor) && underlying.accept(visitor);
    }
}
