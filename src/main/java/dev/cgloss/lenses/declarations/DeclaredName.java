package dev.cgloss.lenses.declarations;

import dev.cgloss.source.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One declared name. All texts are plain.
 *
 * @param range of the name
 * @param role what is declared: a variable, parameter, member, function or type name
 * @param type as source code, after a parameter's adjustment; null if it is not known
 * @param english the parts, joined
 * @param illegal why there can be no such type
 */
public record DeclaredName(
        String name,
        Range range,
        String role,
        @Nullable String type,
        String english,
        List<Part> parts,
        @Nullable String illegal) {

    /** A piece of the sentence, and the piece of the declaration that says it. */
    public record Part(String text, Range range) {}
}
