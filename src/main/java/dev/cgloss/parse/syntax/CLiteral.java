package dev.cgloss.parse.syntax;

import org.eclipse.cdt.core.dom.ast.IBasicType;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.internal.core.dom.parser.c.CASTLiteralExpression;
import org.eclipse.cdt.internal.core.dom.parser.c.CBasicType;

/** C23's {@code true}, {@code false} and {@code nullptr}, as the literals that they are in C++. */
final class CLiteral extends CASTLiteralExpression {
    CLiteral(IToken token) {
        super(kindOf(token.getImage()), token.getCharImage());
        Offsets.place(this, token.getOffset(), token.getEndOffset());
    }

    private static int kindOf(String keyword) {
        return switch (keyword) {
            case "true" -> lk_true;
            case "false" -> lk_false;
            default -> lk_nullptr;
        };
    }

    @Override
    public IType getExpressionType() {
        return getKind() == lk_nullptr ? super.getExpressionType() : new CBasicType(IBasicType.Kind.eBoolean, 0, this);
    }
}
