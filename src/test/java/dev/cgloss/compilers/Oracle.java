package dev.cgloss.compilers;

import dev.cgloss.topics.catalog.Answer.Outcome;
import dev.cgloss.topics.catalog.CompilerRecord.Question;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts a question to a real compiler, and words the reply as the record keeps it. */
final class Oracle {
    private static final Pattern BLAMED_LINE = Pattern.compile(
            "^<stdin>:(\\d+):(?:\\d+:)? +(?:error|fatal|required from|note: in |note: while )", Pattern.MULTILINE);
    private static final Pattern REPORT = Pattern.compile("(?:Sanitizer: |runtime error: )(.*)");

    private Oracle() {}

    static String reply(Question question) {
        return switch (question.action()) {
            case COMPILE -> compile(question);
            case RUN -> oneLine(run(question).output());
            case SANITIZE -> sanitize(question);
        };
    }

    static String oneLine(String output) {
        return '"' + output.stripTrailing().replace("\n", "\\n") + '"';
    }

    private static String compile(Question question) {
        Compilers.Result strict = check(question, "-pedantic-errors");
        if (strict.succeeded()) {
            return Outcome.ACCEPTS.toString();
        }
        Compilers.Result lenient = check(question);
        Outcome outcome =
                !lenient.succeeded() ? Outcome.REFUSES : lenient.output().isBlank() ? Outcome.TOLERATES : Outcome.WARNS;
        return outcome
                + BLAMED_LINE
                        .matcher(strict.output())
                        .results()
                        .map(line -> Integer.valueOf(line.group(1)))
                        .distinct()
                        .sorted()
                        .map(line -> " " + line)
                        .collect(Collectors.joining());
    }

    /** The first report, without the addresses and process ids that change from run to run. */
    private static String sanitize(Question question) {
        String output = run(question, "-fsanitize=address,undefined", "-fno-sanitize-recover=all")
                .output();
        return oneLine(REPORT.matcher(output)
                .results()
                .findFirst()
                .map(report -> report.group(1)
                        .replaceAll(" (on|at) .*0x.*|\\s*\\(.*0x.*", "")
                        .replaceAll("0x\\p{XDigit}+", "…"))
                .orElse("nothing"));
    }

    private static Compilers.Result check(Question question, String... flags) {
        return Compilers.check(question.compiler(), question.standard(), question.code(), flags);
    }

    private static Compilers.Result run(Question question, String... flags) {
        return Compilers.run(question.compiler(), question.standard(), question.code(), flags);
    }
}
