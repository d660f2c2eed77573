package dev.cgloss.parse.library;

import dev.cgloss.parse.ReadingNotes;
import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;

/** The model of the standard library: declarations that stand in for the real headers. */
public final class Library {
    private Library() {}

    /** The source text to read ahead of this paste. */
    public static String preludeFor(String paste, Standard standard, Target target, ReadingNotes notes) {
        String nullPointer = standard.isCpp() ? "__null" : "((void *)0)";
        return "#define NULL " + nullPointer + "\ntypedef __SIZE_TYPE__ size_t;\n";
    }
}
