package dev.cgloss.lenses.expressions;

import dev.cgloss.source.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One expression. Its type and category are those before the conversions. All texts are plain.
 *
 * @param categoryName the category in the words of the paste's language
 * @param convertedType the type after the conversions; null if more of them may follow that are not known
 * @param grouping with the parentheses that precedence implies; null where it adds none
 */
public record TypedExpression(
        Range range,
        String type,
        String category,
        String categoryName,
        List<String> conversions,
        @Nullable String convertedType,
        @Nullable String grouping) {}
