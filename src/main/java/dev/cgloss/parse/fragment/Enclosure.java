package dev.cgloss.parse.fragment;

/** What a pair of brackets holds. */
enum Enclosure {
    FILE,
    NAMESPACE,
    CLASS,
    ENUM,
    BLOCK,
    /** Statements inside an expression: a lambda's body or a statement expression. */
    INNER_BLOCK,
    LIST,
    PARENTHESES;

    boolean holdsStatements() {
        return this == BLOCK || this == INNER_BLOCK || this == FILE;
    }

    boolean isCommaSeparated() {
        return this == ENUM || this == LIST || this == PARENTHESES;
    }

    /** Whether the closing brace ends the statement or declaration, with no semicolon. */
    boolean standsAlone() {
        return this == BLOCK || this == NAMESPACE;
    }
}
