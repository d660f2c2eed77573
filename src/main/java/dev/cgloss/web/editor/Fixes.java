package dev.cgloss.web.editor;

import dev.cgloss.explain.Explanation;
import dev.cgloss.explain.Fix;
import dev.cgloss.source.Standard;
import java.util.Optional;
import java.util.stream.Stream;

/** What showing a fix and applying it have to agree on. */
final class Fixes {
    private Fixes() {}

    /** It depends on the edits, so a fix for code that has since moved or changed is not found again. */
    static String key(Fix fix) {
        return fix.name() + "-" + Integer.toHexString(fix.edits().toString().hashCode());
    }

    static Optional<Fix> find(Explanation explanation, String key) {
        return explanation.findings().stream()
                .flatMap(finding -> Stream.concat(Stream.ofNullable(finding.fix()), finding.alternatives().stream()))
                .filter(fix -> key(fix).equals(key))
                .findFirst();
    }

    /** The standard to switch to, if the current one would not accept the result. */
    static Optional<Standard> switchFor(Fix fix, Standard current) {
        return Optional.ofNullable(fix.needs()).filter(needs -> !current.atLeast(needs));
    }
}
