package dev.cgloss.parse.syntax;

import java.util.Set;

/** Rewrites one construct. The code may be broken or cut off: a rule leaves alone what it does not recognise. */
interface Rule {
    /** The trigger of every number. */
    String ANY_NUMBER = "0";

    /** The spellings of the tokens at which the rule is tried. */
    Set<String> triggers();

    void apply(Code code, int at, Rewrite rewrite);
}
