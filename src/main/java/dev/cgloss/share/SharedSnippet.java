package dev.cgloss.share;

import dev.cgloss.source.RefusedInputException;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import dev.cgloss.source.StandardChoice;
import dev.cgloss.source.Target;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * What a link holds: the code exactly as sent, and the standard it was read under. The explanation is not stored, so
 * a link improves as the catalog does.
 */
public record SharedSnippet(
        String code,
        Standard standard,
        Target target,
        @Nullable String title) {
    private static final int LONGEST_TITLE = 200;

    public SharedSnippet {
        if (code.isBlank()) {
            throw refused("There is no code to share. Paste some first.");
        }
        requireWholeCharacters("code", code);
        if (title == null || title.isBlank()) {
            title = null;
        } else if (title.length() > LONGEST_TITLE) {
            throw refused("The title is longer than the limit of " + LONGEST_TITLE + " characters. Shorten it.");
        } else if (title.chars().anyMatch(Character::isISOControl)) {
            throw refused("The title holds a line break or another control character. Keep it to one line of text.");
        } else {
            requireWholeCharacters("title", title);
        }
    }

    public Snippet snippet() {
        return new Snippet(code, StandardChoice.of(standard), target);
    }

    private static void requireWholeCharacters(String field, String text) {
        if (!StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
            throw refused("The " + field
                    + " holds half of a character (a lone UTF-16 surrogate), which cannot be stored. Remove it.");
        }
    }

    private static RefusedInputException refused(String message) {
        return new RefusedInputException(RefusedInputException.Reason.BAD_VALUE, message);
    }
}
