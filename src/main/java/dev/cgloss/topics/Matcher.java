package dev.cgloss.topics;

/**
 * Finds one topic. The topic {@code compound-literal} of the family {@code literals} is the class {@code
 * literals.CompoundLiteral}; it keeps no state, and asks {@code semantics} about the rules of the language.
 */
public interface Matcher {
    void subscribe(Subscriptions on);
}
