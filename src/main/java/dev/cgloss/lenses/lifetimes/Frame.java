package dev.cgloss.lenses.lifetimes;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.jspecify.annotations.Nullable;

/**
 * One running function.
 *
 * @param self what {@code this} points at
 * @param result what a {@code return} initializes
 */
record Frame(@Nullable Cell self, @Nullable Cell result, Map<IBinding, Cell> variables) {
    Frame(@Nullable Cell self, @Nullable Cell result) {
        this(self, result, new HashMap<>());
    }
}
