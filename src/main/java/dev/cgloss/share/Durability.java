package dev.cgloss.share;

/** What a database needs after a commit before the change may be acknowledged. */
interface Durability {
    void secure();
}
