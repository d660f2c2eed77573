package dev.cgloss.topics.moves;

import dev.cgloss.topics.Match;

/** Reports any variant at one place that is already chosen. */
@FunctionalInterface
interface Reporter {
    Match variant(String name);
}
