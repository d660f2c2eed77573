package dev.cgloss.survey;

import dev.cgloss.explain.Explainer;
import dev.cgloss.explain.Explanation;
import dev.cgloss.explain.InProcessExplainer;
import dev.cgloss.parse.PasteParser;
import dev.cgloss.parse.ReadingNotes;
import dev.cgloss.source.Language;
import dev.cgloss.source.RefusedInputException;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.SourceDecoder;
import dev.cgloss.source.StandardChoice;
import dev.cgloss.source.Target;
import dev.cgloss.topics.catalog.Catalog;
import dev.cgloss.topics.catalog.Kind;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * Measures how cgloss reads real code: every {@code .c} and {@code .cpp} file in the given folders that gcc and clang
 * both accept. The compilers' answers are kept in each folder, as they take far longer than the survey.
 */
public final class Survey {
    private static final String ANSWERS = ".cgloss-survey";

    private final Map<String, int[]> tallies = new LinkedHashMap<>();
    private final Explainer explainer = new InProcessExplainer(Catalog.bundled(), this::matcherFailed);
    private Path current;

    public static void main(String[] folders) throws IOException {
        Survey survey = new Survey();
        for (String folder : folders) {
            survey.folder(Path.of(folder));
        }
        survey.tallies.forEach((claim, tally) ->
                System.out.printf("%s: %d of %d (%.1f%%)%n", claim, tally[0], tally[1], 100.0 * tally[0] / tally[1]));
    }

    private void folder(Path folder) throws IOException {
        Path saved = folder.resolve(ANSWERS);
        Properties answers = new Properties();
        if (Files.exists(saved)) {
            try (Reader in = Files.newBufferedReader(saved)) {
                answers.load(in);
            }
        }
        int known = answers.size();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(f -> f.toString().matches(".*\\.c(pp)?"))
                    .sorted()
                    .toList()) {
                file(file, answers);
            }
        }
        if (answers.size() > known) {
            try (Writer out = Files.newBufferedWriter(saved)) {
                answers.store(out, "How gcc and clang take each file");
            }
        }
    }

    private void file(Path file, Properties answers) throws IOException {
        current = file;
        String code = SourceDecoder.decode(Files.readAllBytes(file));
        Language language = file.toString().endsWith(".c") ? Language.C : Language.CPP;
        Acceptance own = acceptance(code, language, answers);
        if (!own.accepted()) {
            return;
        }
        try {
            Explanation read = explainer.explain(new Snippet(code, StandardChoice.AUTO, Target.DEFAULT));
            count("nothing unread", read.unread().isEmpty(), read.unread());
            count("no unknown name", read.unknownNames().isEmpty(), read.unknownNames());
            if (!acceptance(code, language.other(), answers).accepted()) {
                count("language detected", read.language() == language, read.language());
            }
            if (own.valid()) {
                ReadingNotes notes = PasteParser.parse(new Snippet(code, StandardChoice.AUTO, Target.DEFAULT))
                        .notes();
                count("valid code needs no repair", !notes.wasRepaired(), notes.assumptions());
                List<?> errors = Stream.of(read, explainer.explain(Snippet.of(code, own.standard())))
                        .flatMap(explanation -> explanation.findings().stream())
                        .filter(finding -> finding.kind() == Kind.ERROR)
                        .map(finding ->
                                finding.topic() + " on line " + finding.range().startLine())
                        .distinct()
                        .toList();
                count("no error on valid code", errors.isEmpty(), errors);
            }
            count("answered", true, "");
        } catch (RefusedInputException refusal) {
            count("answered", false, refusal.getMessage());
        }
    }

    private Acceptance acceptance(String code, Language language, Properties answers) {
        String key = current.getFileName() + " " + code.hashCode() + " " + language;
        return Acceptance.parse((String)
                answers.computeIfAbsent(key, k -> Acceptance.of(code, language).format()));
    }

    private void count(String claim, boolean holds, Object evidence) {
        int[] tally = tallies.computeIfAbsent(claim, c -> new int[2]);
        tally[0] += holds ? 1 : 0;
        tally[1]++;
        if (!holds) {
            System.out.println(current.getFileName() + ": fails \"" + claim + "\": " + evidence);
        }
    }

    private void matcherFailed(String topic, RuntimeException failure) {
        System.out.println(current.getFileName() + ": the matcher for " + topic + " threw " + failure);
    }
}
