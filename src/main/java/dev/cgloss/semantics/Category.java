package dev.cgloss.semantics;

import java.util.Locale;

/** An expression's value category. In C, {@code PRVALUE} is any value that is not an lvalue. */
public enum Category {
    LVALUE,
    XVALUE,
    PRVALUE,
    UNKNOWN;

    public boolean isRvalue() {
        return this == XVALUE || this == PRVALUE;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
