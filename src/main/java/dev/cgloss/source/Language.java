package dev.cgloss.source;

public enum Language {
    C("c", "C"),
    CPP("c++", "C++");

    private final String id;
    private final String label;

    Language(String id, String label) {
        this.id = id;
        this.label = label;
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    /** The standard a paste is read under when the reader leaves the version open. */
    public Standard usualStandard() {
        return this == C ? Standard.C17 : Standard.CPP20;
    }

    public Language other() {
        return this == C ? CPP : C;
    }

    @Override
    public String toString() {
        return id;
    }
}
