package dev.cgloss.parse.syntax;

import java.util.List;
import org.eclipse.cdt.core.dom.parser.IExtensionToken;
import org.jspecify.annotations.Nullable;

/** The token types that only our subclasses of CDT's parsers know. */
final class Marker {
    /** A specifier that CDT steps over, and that still counts toward the declaration's range. */
    static final int MODIFIER = IExtensionToken.t__otherDeclSpecModifierFirst;

    /** A {@code *} that can only be the unary operator. */
    static final int DEREFERENCE = 8999;

    private static final int FIRST = 9000;
    private static final List<Construct> KINDS = List.of(Construct.values());

    private Marker() {}

    /** The type of the token that begins the construct. */
    static int of(Construct kind) {
        return FIRST + KINDS.indexOf(kind);
    }

    static @Nullable Construct kindOf(int type) {
        return type >= FIRST && type < FIRST + KINDS.size() ? KINDS.get(type - FIRST) : null;
    }
}
