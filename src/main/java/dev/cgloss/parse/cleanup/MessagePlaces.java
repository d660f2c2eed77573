package dev.cgloss.parse.cleanup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the line that a compiler's message speaks of. A paste is seldom the whole file, so the number is only a clue. */
final class MessagePlaces {
    private static final Pattern QUOTED_NAME = Pattern.compile("['‘`\"](\\w++)['’\"]");

    private final Draft draft;
    private final Map<Integer, Integer> gutter;
    private final Map<String, List<Integer>> linesByText = new HashMap<>();
    private final Map<String, Set<Integer>> linesByWord = new HashMap<>();
    private int firstLine;

    private MessagePlaces(Draft draft, Map<Integer, Integer> gutter) {
        this.draft = draft;
        this.gutter = gutter;
        for (int line = 1; line <= draft.lineCount(); line++) {
            if (!draft.line(line).isBlank()) {
                firstLine = firstLine == 0 ? line : firstLine;
                linesByText
                        .computeIfAbsent(squeeze(draft.line(line)), text -> new ArrayList<>())
                        .add(line);
                for (String word : draft.code(line).split("\\W+", -1)) {
                    linesByWord.computeIfAbsent(word, text -> new HashSet<>()).add(line);
                }
            }
        }
    }

    static List<PastedMessage> of(List<CompilerOutput.Message> messages, Draft draft, Map<Integer, Integer> gutter) {
        if (messages.isEmpty()) {
            return List.of();
        }
        MessagePlaces places = new MessagePlaces(draft, gutter);
        return messages.stream()
                .map(message -> {
                    int line = places.lineOf(message);
                    return new PastedMessage(
                            draft.span(message.first(), message.last()),
                            message.severity(),
                            message.text(),
                            line == 0 ? null : draft.span(line));
                })
                .toList();
    }

    /** Without other code, the lines that the compiler repeats are the code. */
    static void restoreEchoes(List<CompilerOutput.Message> messages, Draft draft, String original) {
        Set<String> seen = new HashSet<>();
        for (CompilerOutput.Message message : messages) {
            if (message.echo() != 0 && message.number() != 0 && seen.add(message.echoed())) {
                int column = draft.span(message.echo()).in(original).lastIndexOf(message.echoed());
                if (column >= 0) {
                    draft.restore(
                            message.echo(), column, column + message.echoed().length());
                }
            }
        }
    }

    private int lineOf(CompilerOutput.Message message) {
        int numbered = message.number() == 0
                ? 0
                : gutter.isEmpty() ? firstLine + message.number() - 1 : gutter.getOrDefault(message.number(), 0);
        if (message.echo() != 0) {
            return choose(numbered, linesByText.getOrDefault(squeeze(message.echoed()), List.of()));
        }
        Matcher name = QUOTED_NAME.matcher(message.text());
        if (gutter.isEmpty() && name.find() && linesByWord.containsKey(name.group(1))) {
            return choose(numbered, linesByWord.get(name.group(1)));
        }
        return draft.code(numbered).isBlank() ? 0 : numbered;
    }

    private static int choose(int numbered, Collection<Integer> candidates) {
        return candidates.contains(numbered)
                ? numbered
                : candidates.size() == 1 ? candidates.iterator().next() : 0;
    }

    private static String squeeze(String line) {
        return line.replaceAll("\\s+", "");
    }
}
