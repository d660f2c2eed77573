package dev.cgloss.lenses.memory;

import dev.cgloss.parse.Paste;
import dev.cgloss.parse.fragment.MadeUp;
import dev.cgloss.semantics.Decay;
import dev.cgloss.semantics.Layouts;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.jspecify.annotations.Nullable;

/** Lists each {@code &a} of an array, and each named array that decays other than to be subscripted. */
public final class PointerLens {
    private static final int MOST = 1000;

    private PointerLens() {}

    /** In the order of the paste. */
    public static List<ArrayPointer> of(Semantics semantics) {
        return semantics.nodes().stream()
                .filter(node -> node instanceof IASTIdExpression
                        || node instanceof IASTFieldReference
                        || node instanceof IASTArraySubscriptExpression)
                .flatMap(array -> madeFrom((IASTExpression) array, semantics).stream())
                .filter(pointer -> !MadeUp.showsIn(pointer.array() + " " + pointer.type()))
                .limit(MOST)
                .toList();
    }

    private static Optional<ArrayPointer> madeFrom(IASTExpression array, Semantics semantics) {
        Type type = semantics.typeOf(array);
        // The library's arrays, such as va_list, are not arrays on every target.
        if (!type.isArray()
                || type.alias() != null
                || !type.isSpellable()
                || type.bound().orElse(1) == 0) {
            return Optional.empty();
        }
        IASTNode user = Nodes.user(array);
        boolean whole = Nodes.isUnary(user, IASTUnaryExpression.op_amper);
        if (whole
                ? !semantics.typeOf((IASTExpression) user).isPointer()
                : user instanceof IASTArraySubscriptExpression
                        || !Decay.happensTo(array, semantics).isYes()) {
            return Optional.empty();
        }
        Paste paste = semantics.paste();
        Type pointer = whole ? type.pointer() : type.decayed();
        return paste.spanOf(whole ? user : array)
                .map(span -> new ArrayPointer(
                        paste.quote(array),
                        paste.lines().rangeOf(span),
                        whole,
                        type.toString(),
                        pointer.toString(),
                        orNull(type.bound()),
                        orNull(Layouts.of(semantics).sizeOf(pointer.pointee()))));
    }

    private static @Nullable Long orNull(OptionalLong number) {
        return number.isPresent() ? number.getAsLong() : null;
    }
}
