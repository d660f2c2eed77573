package dev.cgloss.explain;

import dev.cgloss.parse.Paste;
import dev.cgloss.parse.cleanup.CodeMask;
import dev.cgloss.parse.detect.OtherLanguages;
import dev.cgloss.source.Snippet;
import java.util.Optional;

/** What has to be said of a paste as a whole. */
final class Notices {
    private Notices() {}

    /** Code that reads as it stands is never taken for another language. */
    static Optional<String> otherLanguage(Snippet snippet, Paste paste) {
        return paste.notes().wasRepaired() ? OtherLanguages.of(snippet.code()) : Optional.empty();
    }

    static String ofOtherLanguage(String name, Paste paste) {
        return "This looks like " + name + ", and cgloss explains only C and C++. Anything said below reads it as "
                + paste.standard().language().label() + ".";
    }

    static Optional<String> ofMissingCode(Snippet snippet, Paste paste) {
        if (!new CodeMask(paste.text()).code().isBlank()) {
            return Optional.empty();
        }
        if (!paste.notes().messages().isEmpty()) {
            return Optional.of(
                    "This is a compiler's message without its code. Paste the lines that it speaks of as well.");
        }
        if (!paste.text().isBlank()) {
            return Optional.of("There are only comments here. Paste some C or C++ code.");
        }
        return Optional.of(
                snippet.code().codePoints().anyMatch(Character::isLetterOrDigit)
                        ? "This looks like text, not code. Paste the C or C++ that it is about."
                        : "There is nothing to explain yet. Paste some C or C++ code.");
    }
}
