package dev.cgloss.topics.catalog;

import java.util.Locale;

/** The compilers whose answers the pages are held to. */
public enum Compiler {
    GCC(12),
    CLANG(19);

    private final int version;

    Compiler(int version) {
        this.version = version;
    }

    public int version() {
        return version;
    }

    public String label() {
        return this + " " + version;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
