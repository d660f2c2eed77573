package dev.cgloss.explain;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.cgloss.lenses.Lenses;
import dev.cgloss.source.Language;
import dev.cgloss.source.Range;
import dev.cgloss.source.Standard;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that cgloss has to say about a snippet. The component names are the fields of the public JSON.
 *
 * @param findings the most important first
 * @param unknownNames used, but declared nowhere that cgloss can see
 * @param notice plain text about the paste as a whole: that it is empty, prose or another language
 */
public record Explanation(
        Language language,
        Standard standard,
        List<Finding> findings,
        List<Unread> unread,
        List<String> unknownNames,
        List<Assumption> assumptions,
        List<CompilerMessage> compilerMessages,
        @Nullable String notice,
        @JsonUnwrapped Lenses lenses) {

    /** Text that could not be read, and why, in plain text. */
    public record Unread(Range range, String reason) {}

    /** Something that was taken for granted in order to read a fragment, in plain text. */
    public record Assumption(Range range, String text) {}

    /**
     * A compiler's message that was pasted along with the code.
     *
     * @param range where the message stands in the paste
     * @param severity error, warning or note
     * @param about the line of the paste that it speaks of, if that can be told
     */
    public record CompilerMessage(
            Range range,
            String severity,
            String text,
            @Nullable Range about) {}
}
