package dev.cgloss.topics.catalog;

import dev.cgloss.source.Language;
import dev.cgloss.source.Standard;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A code block of a page, with everything that it claims.
 *
 * @param code without the marks
 * @param marks where the topic fires; none in a look-alike or a mended example
 * @param verdicts for each standard that the example is checked under
 * @param output what it prints when run
 * @param sanitizer a part of what the sanitizers report when it is run; null if they cannot see its fault
 */
public record Example(
        Language language,
        String code,
        List<Mark> marks,
        Map<Standard, Verdict> verdicts,
        List<Dissent> dissents,
        @Nullable String output,
        @Nullable String sanitizer)
        implements Block {

    /** A finding of this variant starts on this line. */
    public record Mark(int line, String variant) {}

    /** The standard that it opens and runs under: the usual one, or else the newest that it is checked under. */
    public Standard standard() {
        if (verdicts.containsKey(language.usualStandard())) {
            return language.usualStandard();
        }
        return Collections.max(verdicts.keySet().stream()
                .filter(standard -> standard.language() == language)
                .toList());
    }

    public boolean isDisputedBy(Compiler compiler, Standard standard) {
        return dissents.stream()
                .anyMatch(dissent ->
                        dissent.compiler() == compiler && dissent.standards().contains(standard));
    }
}
