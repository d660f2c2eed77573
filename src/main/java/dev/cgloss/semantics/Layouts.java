package dev.cgloss.semantics;

import java.util.OptionalLong;

/** Sizes on the chosen target. */
public final class Layouts {
    private final Semantics semantics;

    private Layouts(Semantics semantics) {
        this.semantics = semantics;
    }

    public static Layouts of(Semantics semantics) {
        return semantics.subject(Layouts.class, Layouts::new);
    }

    /** What {@code sizeof} gives, where that is known. */
    public OptionalLong sizeOf(Type type) {
        Type object = type.withoutReference();
        if (object.isPointer()) {
            return OptionalLong.of(semantics.target().pointerSize());
        } else if (object.isArray() && object.bound().isPresent()) {
            return sizeOf(object.element()).stream()
                    .map(size -> size * object.bound().getAsLong())
                    .findFirst();
        }
        return object.builtin().stream()
                .filter(builtin -> builtin != Builtin.VOID)
                .mapToLong(builtin -> builtin.size(semantics.target()))
                .findFirst();
    }
}
