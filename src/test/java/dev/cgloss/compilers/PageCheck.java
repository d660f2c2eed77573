package dev.cgloss.compilers;

import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Answer;
import dev.cgloss.topics.catalog.Answer.Outcome;
import dev.cgloss.topics.catalog.Compiler;
import dev.cgloss.topics.catalog.CompilerRecord;
import dev.cgloss.topics.catalog.CompilerRecord.Action;
import dev.cgloss.topics.catalog.CompilerRecord.Question;
import dev.cgloss.topics.catalog.Example;
import dev.cgloss.topics.catalog.TopicPage;
import dev.cgloss.topics.catalog.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Holds everything that one page claims against the compilers' recorded answers. */
public final class PageCheck {
    private final TopicPage page;
    private final List<MendedExample> mended;

    public PageCheck(TopicPage page) {
        this.page = page;
        this.mended = MendedExample.allOf(page);
    }

    public List<MendedExample> mended() {
        return mended;
    }

    /** What the compilers have to be asked. */
    List<Question> questions() {
        Set<Question> questions = new LinkedHashSet<>();
        for (Compiler compiler : Compiler.values()) {
            for (Example example : page.examples()) {
                example.verdicts()
                        .keySet()
                        .forEach(standard ->
                                questions.add(new Question(example.code(), standard, compiler, Action.COMPILE)));
                execution(example, compiler).ifPresent(questions::add);
            }
            mended.forEach(
                    result -> questions.add(new Question(result.code(), result.standard(), compiler, Action.COMPILE)));
        }
        return List.copyOf(questions);
    }

    public List<String> faults(CompilerRecord record) {
        if (!record.entries()
                .keySet()
                .equals(questions().stream().map(Question::key).collect(Collectors.toSet()))) {
            return List.of("The record does not match the page's examples. Record it again (see docs/topics.md).");
        }
        List<String> faults = new ArrayList<>();
        for (Example example : page.examples()) {
            List<String> own = new ArrayList<>();
            example.verdicts().keySet().forEach(standard -> checkVerdict(example, standard, record, own));
            checkExecution(example, record, own);
            if (!own.isEmpty()) {
                faults.add(String.join("\n", own) + "\nin:\n" + example.code());
            }
        }
        for (MendedExample result : mended) {
            for (Compiler compiler : Compiler.values()) {
                Answer answer = record.answer(result.code(), result.standard(), compiler)
                        .orElseThrow();
                if (answer.outcome() != Outcome.ACCEPTS && !isTooOld(compiler, result)) {
                    faults.add("%s does not accept the fix %s under %s:\n%s"
                            .formatted(compiler, result.fix(), result.standard(), result.code()));
                }
            }
        }
        return faults;
    }

    private static boolean isTooOld(Compiler compiler, MendedExample result) {
        return result.origin().dissents().stream()
                .anyMatch(dissent -> dissent.tooOld()
                        && dissent.compiler() == compiler
                        && dissent.standards().contains(result.standard()));
    }

    private static void checkVerdict(Example example, Standard standard, CompilerRecord record, List<String> faults) {
        Verdict verdict = example.verdicts().get(standard);
        List<Outcome> outcomes = new ArrayList<>();
        for (Compiler compiler : Compiler.values()) {
            Answer answer = record.answer(example.code(), standard, compiler).orElseThrow();
            outcomes.add(answer.outcome());
            boolean agrees = (answer.outcome() == Outcome.ACCEPTS) == verdict.isWellFormed();
            String claim = "%s: the page says %s, and %s %s %s"
                    .formatted(standard, verdict, compiler, answer.outcome(), answer.lines());
            if (agrees == example.isDisputedBy(compiler, standard)) {
                faults.add(claim + (agrees ? ", so it does not dissent" : ""));
            } else if (agrees && !blamesTheMarks(example, verdict, answer)) {
                faults.add(claim + ", which is not the marked line");
            }
        }
        if (verdict == Verdict.EXTENSION && outcomes.stream().allMatch(Outcome.REFUSES::equals)) {
            faults.add(standard + ": the page says extension, and neither compiler offers it");
        } else if (verdict == Verdict.ERROR
                && outcomes.stream().allMatch(o -> o == Outcome.ACCEPTS || o == Outcome.TOLERATES)) {
            faults.add(standard + ": the page says error, and by default both compilers accept it without a warning");
        } else if (example.dissents().stream()
                        .filter(d -> !d.tooOld() && d.standards().contains(standard))
                        .count()
                > 1) {
            faults.add(standard + ": both compilers contradict the page");
        }
    }

    /** A refusal proves nothing if it is over a typo elsewhere in the example. */
    private static boolean blamesTheMarks(Example example, Verdict verdict, Answer answer) {
        return verdict.isWellFormed()
                || example.marks().isEmpty()
                || example.marks().stream().anyMatch(mark -> answer.lines().contains(mark.line()));
    }

    private static void checkExecution(Example example, CompilerRecord record, List<String> faults) {
        List<String> replies = Arrays.stream(Compiler.values())
                .flatMap(compiler -> execution(example, compiler).stream())
                .map(question -> record.replyTo(question).orElseThrow())
                .toList();
        if (example.sanitizer() != null) {
            if (replies.stream().noneMatch(report -> report.contains(example.sanitizer()))) {
                faults.add("The page says that a sanitizer reports " + example.sanitizer() + ", and they report "
                        + replies);
            }
        } else if (example.output() != null
                && (replies.isEmpty() || !replies.stream().allMatch(Oracle.oneLine(example.output())::equals))) {
            faults.add("The page says it prints " + Oracle.oneLine(example.output()) + ", and it prints " + replies);
        }
    }

    private static Optional<Question> execution(Example example, Compiler compiler) {
        if ((example.output() == null && example.sanitizer() == null)
                || example.isDisputedBy(compiler, example.standard())) {
            return Optional.empty();
        }
        return Optional.of(new Question(
                example.code(),
                example.standard(),
                compiler,
                example.sanitizer() == null ? Action.RUN : Action.SANITIZE));
    }
}
