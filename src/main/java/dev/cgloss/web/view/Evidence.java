package dev.cgloss.web.view;

import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Compiler;
import dev.cgloss.topics.catalog.Dissent;
import dev.cgloss.topics.catalog.Example;
import dev.cgloss.topics.catalog.TopicPage;
import dev.cgloss.topics.catalog.Variant;
import dev.cgloss.topics.catalog.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A verdict under one standard, with the examples that put it to the compilers. */
public record Evidence(Standard standard, Verdict verdict, List<Example> proofs) {

    public static Evidence of(TopicPage page, Variant variant, Standard standard) {
        return new Evidence(
                standard, Objects.requireNonNull(variant.verdicts().get(standard)), page.proofs(variant, standard));
    }

    public static Evidence of(Example example, Standard standard) {
        return new Evidence(standard, Objects.requireNonNull(example.verdicts().get(standard)), List.of(example));
    }

    public List<Compiler> confirmedBy() {
        return Arrays.stream(Compiler.values())
                .filter(compiler -> proofs.stream().anyMatch(proof -> !proof.isDisputedBy(compiler, standard)))
                .toList();
    }

    /** Why not both compilers confirm the verdict, if they do not. */
    public Optional<String> doubt() {
        List<Compiler> confirming = confirmedBy();
        List<String> reasons = new ArrayList<>();
        for (Compiler compiler : Compiler.values()) {
            if (!confirming.contains(compiler)) {
                reasons.add(compiler.label() + reasonOf(compiler));
            }
        }
        String who = confirming.isEmpty()
                ? "neither compiler"
                : "only " + confirming.get(0).label();
        return reasons.isEmpty()
                ? Optional.empty()
                : Optional.of(who + " confirms this; " + String.join(", and ", reasons) + ".");
    }

    private String reasonOf(Compiler compiler) {
        if (proofs.isEmpty()) {
            return " has no example to check";
        }
        boolean tooOld = proofs.stream()
                .flatMap(proof -> proof.dissents().stream())
                .filter(dissent ->
                        dissent.compiler() == compiler && dissent.standards().contains(standard))
                .allMatch(Dissent::tooOld);
        return tooOld ? " is too old to check it" : " reads the standard differently";
    }
}
