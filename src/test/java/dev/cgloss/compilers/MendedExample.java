package dev.cgloss.compilers;

import dev.cgloss.Explainers;
import dev.cgloss.explain.Explainer;
import dev.cgloss.explain.Finding;
import dev.cgloss.explain.Fix;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Example;
import dev.cgloss.topics.catalog.TopicPage;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An example after one of its page's fixes has been applied wherever it is offered.
 *
 * @param standard the example's, or the newer one that the fix needs
 */
public record MendedExample(Example origin, String fix, String code, Standard standard) {

    public static List<MendedExample> allOf(TopicPage page) {
        Explainer explainer = Explainers.strict(page);
        Set<MendedExample> mended = new LinkedHashSet<>();
        for (Example example : page.remedies().isEmpty() ? List.<Example>of() : page.examples()) {
            for (Standard standard : example.verdicts().keySet()) {
                for (Finding finding :
                        explainer.explain(Snippet.of(example.code(), standard)).findings()) {
                    fixesOf(finding).forEach(fix -> mended.add(mend(explainer, example, standard, fix)));
                }
            }
        }
        return List.copyOf(mended);
    }

    public static Stream<Fix> fixesOf(Finding finding) {
        return Stream.concat(Stream.ofNullable(finding.fix()), finding.alternatives().stream());
    }

    /** One place at a time, as a reader would. Each application has to make a finding of its variant go. */
    private static MendedExample mend(Explainer explainer, Example example, Standard standard, Fix chosen) {
        String code = example.code();
        List<Finding> findings = explainer.explain(Snippet.of(code, standard)).findings();
        Standard needed = chosen.needs() == null || standard.atLeast(chosen.needs()) ? standard : chosen.needs();
        while (true) {
            Finding next = findings.stream()
                    .filter(finding -> offer(finding, chosen).isPresent())
                    .findFirst()
                    .orElse(null);
            if (next == null) {
                return new MendedExample(example, chosen.name(), code, needed);
            }
            long before = count(findings, next.variant());
            code = offer(next, chosen).orElseThrow().applyTo(code);
            findings = explainer.explain(Snippet.of(code, standard)).findings();
            if (count(findings, next.variant()) >= before) {
                throw new AssertionError("The fix " + chosen.name() + " leaves its finding in place:\n" + code);
            }
        }
    }

    private static Optional<Fix> offer(Finding finding, Fix chosen) {
        return fixesOf(finding)
                .filter(fix -> fix.name().equals(chosen.name()))
                .findFirst()
                .or(() -> Optional.ofNullable(finding.fix()));
    }

    private static long count(List<Finding> findings, String variant) {
        return findings.stream()
                .filter(finding -> finding.variant().equals(variant))
                .count();
    }
}
