package dev.cgloss.lenses;

/** What each lens shows of a paste. The component names are fields of the public JSON. */
public record Lenses() {
    public static final Lenses NONE = new Lenses();
}
