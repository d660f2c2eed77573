package dev.cgloss.parse.syntax;

import dev.cgloss.source.Standard;
import java.util.Optional;

/** What was in the paste before it was rewritten into something that CDT reads. */
public final class Constructs {
    /** The newest standard that one of the constructs needs. */
    public Optional<Standard> newestNeeded() {
        return Optional.empty();
    }
}
