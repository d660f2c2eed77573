package dev.cgloss.explain;

import dev.cgloss.source.Range;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One place where a topic shows in a snippet.
 *
 * @param variant which of the topic's situations this is; it selects the verdicts on the topic's page
 * @param headline one Markdown sentence about this code
 * @param alternatives other fixes, where the remedy is a choice
 * @param otherLanguage what the same code means in the other language, if the paste is both and the meaning differs
 */
public record Finding(
        String topic,
        String variant,
        Kind kind,
        Range range,
        String headline,
        @Nullable Fix fix,
        List<Fix> alternatives,
        @Nullable Reading otherLanguage) {

    public record Reading(Standard standard, Kind kind, String headline) {}

    Finding withOtherLanguage(Reading reading) {
        return new Finding(topic, variant, kind, range, headline, fix, alternatives, reading);
    }

    Finding withKind(Kind other) {
        return new Finding(topic, variant, other, range, headline, fix, alternatives, otherLanguage);
    }
}
