package dev.cgloss.topics.catalog;

import dev.cgloss.source.Standard;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The compilers' recorded answers for one page: a line for each question, {@code <hash> <standard> <compiler> <action>
 * = <answer>}. The tests hold the page to it, and the page quotes it.
 */
public record CompilerRecord(Map<String, String> entries) {
    private static final String HEADER = "# Written by the compiler check (see docs/topics.md). Do not edit.\n";
    private static final String SEPARATOR = " = ";
    private static final int HASH_BYTES = 6;

    public enum Action {
        COMPILE,
        RUN,
        SANITIZE
    }

    public record Question(String code, Standard standard, Compiler compiler, Action action) {
        public String key() {
            return String.join(
                    " ",
                    hash(code),
                    standard.id(),
                    compiler.toString(),
                    action.name().toLowerCase(Locale.ROOT));
        }
    }

    public static CompilerRecord parse(String text) {
        Map<String, String> entries = new TreeMap<>();
        text.lines().filter(line -> !line.startsWith("#")).forEach(line -> {
            int split = line.indexOf(SEPARATOR);
            entries.put(line.substring(0, split), line.substring(split + SEPARATOR.length()));
        });
        return new CompilerRecord(Collections.unmodifiableMap(entries));
    }

    public String format() {
        return new TreeMap<>(entries)
                .entrySet().stream()
                        .map(entry -> entry.getKey() + SEPARATOR + entry.getValue() + "\n")
                        .collect(Collectors.joining("", HEADER, ""));
    }

    public Optional<String> replyTo(Question question) {
        return Optional.ofNullable(entries.get(question.key()));
    }

    public Optional<Answer> answer(String code, Standard standard, Compiler compiler) {
        return replyTo(new Question(code, standard, compiler, Action.COMPILE)).map(reply -> {
            String[] words = reply.split(" ", -1);
            List<Integer> lines =
                    Arrays.stream(words).skip(1).map(Integer::valueOf).toList();
            return new Answer(Answer.Outcome.valueOf(words[0].toUpperCase(Locale.ROOT)), lines);
        });
    }

    private static String hash(String code) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(code.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest, 0, HASH_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }
}
