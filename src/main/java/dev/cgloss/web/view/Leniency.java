package dev.cgloss.web.view;

import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Answer.Outcome;
import dev.cgloss.topics.catalog.Compiler;
import dev.cgloss.topics.catalog.TopicPage;
import dev.cgloss.topics.catalog.Variant;
import dev.cgloss.topics.catalog.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What the compilers did with a page's examples of something that a standard does not allow. */
public record Leniency(Verdict verdict, Map<Outcome, List<String>> compilers) {

    /** Nothing if the standard allows the variant, or if no compiler is known to let it pass. */
    public static Optional<Leniency> of(TopicPage page, Variant variant, Standard standard) {
        Verdict verdict = variant.verdicts().get(standard);
        if (verdict == null || verdict.isWellFormed()) {
            return Optional.empty();
        }
        Map<Outcome, List<String>> compilers = new LinkedHashMap<>();
        for (Compiler compiler : Compiler.values()) {
            page.outcome(variant, standard, compiler)
                    .ifPresent(outcome -> compilers
                            .computeIfAbsent(outcome, key -> new ArrayList<>())
                            .add(compiler.label()));
        }
        return Set.of(Outcome.REFUSES).containsAll(compilers.keySet())
                ? Optional.empty()
                : Optional.of(new Leniency(verdict, compilers));
    }

    /** An extension that the compilers treat alike is what its verdict already says. */
    public boolean isSurprising() {
        return verdict == Verdict.ERROR || compilers.size() > 1;
    }

    public String sentence() {
        return compilers.entrySet().stream()
                .map(entry -> String.join(" and ", entry.getValue()) + " "
                        + deed(entry.getKey(), entry.getValue().size() == 1 ? "s" : ""))
                .collect(Collectors.joining("; ", "", "."));
    }

    private static String deed(Outcome outcome, String ending) {
        return switch (outcome) {
            case ACCEPTS -> "accept" + ending + " this even with -pedantic-errors";
            case TOLERATES -> "let" + ending + " this pass without a warning";
            case WARNS -> "let" + ending + " this pass with a warning";
            case REFUSES -> "refuse" + ending + " this";
        };
    }
}
