package dev.cgloss.topics.catalog;

import java.util.Locale;

/** How often a construct turns up in code. The rarer it is, the likelier it is what the reader asks about. */
public enum Frequency {
    RARE,
    OCCASIONAL,
    COMMON,
    EVERYWHERE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
