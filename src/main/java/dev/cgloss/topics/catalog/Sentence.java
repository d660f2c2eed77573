package dev.cgloss.topics.catalog;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A Markdown sentence with slots: {@code {{name}}}, or {@code {{count|byte|bytes}}} for a number with its noun. What
 * fills a slot stays text: it is fenced inside a code span and escaped outside one.
 */
public record Sentence(String template) {
    private static final Pattern CODE_SPAN_OR_PROSE = Pattern.compile("`([^`]*)`|[^`]+");
    private static final Pattern SLOT = Pattern.compile("\\{\\{([A-Za-z]+)(?:\\|([^|{}]+)\\|([^|{}]+))?}}");
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>&|~!#]");
    private static final Pattern WHITESPACE = Pattern.compile("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+");
    private static final Pattern LAST_ARTICLE = Pattern.compile("\\b([Aa])n? $");
    /** "an unsigned" and "an S", but "a union" and "a uint8_t". */
    private static final Pattern VOWEL_SOUND = Pattern.compile("(?i:[aeio]|un(?!i)|up)|[FHLMNRSX]\\d*\\b");

    private static final int LONGEST_CODE = 72;
    private static final int LONGEST_LIST = 5;

    public String fill(Map<String, Slot> slots, Map<String, Sentence> phrases) {
        return replace(CODE_SPAN_OR_PROSE, template, piece -> {
            if (piece.group(1) != null) {
                return codeSpan(replace(SLOT, piece.group(1), slot -> shorten(text(require(slots, slot.group(1))))));
            }
            return replace(SLOT, withFittingArticle(piece, slots), slot -> prose(slot, slots, phrases));
        });
    }

    /** Prose that ends in "a" or "an" before a code slot gets the one that suits what fills it. */
    private String withFittingArticle(MatchResult prose, Map<String, Slot> slots) {
        Matcher article = LAST_ARTICLE.matcher(prose.group());
        Matcher slot = SLOT.matcher(template).region(Math.min(prose.end() + 1, template.length()), template.length());
        if (!article.find() || !slot.lookingAt()) {
            return prose.group();
        }
        boolean needsAn =
                VOWEL_SOUND.matcher(text(require(slots, slot.group(1)))).lookingAt();
        return article.replaceFirst(needsAn ? "$1n " : "$1 ");
    }

    private String prose(MatchResult slot, Map<String, Slot> slots, Map<String, Sentence> phrases) {
        Slot value = require(slots, slot.group(1));
        if (value instanceof Slot.Phrase phrase) {
            return require(phrases, phrase.name()).fill(slots, phrases);
        }
        if (value instanceof Slot.Clauses clauses) {
            return clauses.items().stream()
                    .map(clause -> require(phrases, clause.phrase()).fill(clause.slots(), phrases))
                    .collect(Collectors.joining("; "));
        }
        if (value instanceof Slot.CodeList list) {
            return listed(list.items());
        }
        String text = MARKUP.matcher(shorten(text(value))).replaceAll("\\\\$0");
        return slot.group(2) == null ? text : text + " " + slot.group(text.equals("1") ? 2 : 3);
    }

    private String text(Slot value) {
        if (value instanceof Slot.Text text) {
            return text.text();
        }
        throw new IllegalArgumentException("A list or a phrase cannot stand inside a code span: " + template);
    }

    private <T> T require(Map<String, T> values, String name) {
        T value = values.get(name);
        if (value == null) {
            throw new IllegalArgumentException("Nothing fills " + name + " in: " + template);
        }
        return value;
    }

    private static String listed(List<String> items) {
        int shown = items.size() > LONGEST_LIST ? LONGEST_LIST - 1 : items.size() - 1;
        String last =
                items.size() > LONGEST_LIST ? (items.size() - shown) + " more" : codeSpan(shorten(items.get(shown)));
        String others =
                items.stream().limit(shown).map(item -> codeSpan(shorten(item))).collect(Collectors.joining(", "));
        return others.isEmpty() ? last : others + " and " + last;
    }

    /** Keeps both ends of a long piece, so that its brackets still pair up. */
    private static String shorten(String code) {
        String line = WHITESPACE.matcher(code).replaceAll(" ").strip();
        if (line.codePointCount(0, line.length()) <= LONGEST_CODE) {
            return line;
        }
        return line.substring(0, line.offsetByCodePoints(0, LONGEST_CODE * 2 / 3)) + " … "
                + line.substring(line.offsetByCodePoints(line.length(), -LONGEST_CODE / 6));
    }

    private static String codeSpan(String code) {
        String fence = "`";
        while (code.contains(fence)) {
            fence += "`";
        }
        String padding = fence.length() > 1 || code.isEmpty() ? " " : "";
        return fence + padding + code + padding + fence;
    }

    private static String replace(Pattern pattern, String text, Function<MatchResult, String> replacement) {
        return pattern.matcher(text).replaceAll(match -> Matcher.quoteReplacement(replacement.apply(match)));
    }
}
