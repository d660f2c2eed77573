package dev.cgloss.parse.syntax;

import org.eclipse.cdt.core.dom.ast.IASTAttribute;
import org.eclipse.cdt.core.dom.ast.IASTAttributeSpecifier;

/** A condition on a declaration, such as a requires-clause. It hangs where CDT keeps a declaration's attributes. */
final class Aside extends OpaqueExpression implements IASTAttributeSpecifier {
    Aside(Construct kind) {
        super(kind);
    }

    @Override
    @SuppressWarnings("deprecation") // the interface still demands it
    public IASTAttribute[] getAttributes() {
        return IASTAttribute.EMPTY_ATTRIBUTE_ARRAY;
    }

    @Override
    @SuppressWarnings("deprecation") // the interface still demands it
    public void addAttribute(IASTAttribute attribute) {
        throw new UnsupportedOperationException("A condition holds no attributes");
    }

    @Override
    public Aside copy() {
        return copy(CopyStyle.withoutLocations);
    }

    @Override
    public Aside copy(CopyStyle style) {
        return copy(new Aside(kind()), style);
    }
}
