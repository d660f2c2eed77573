package dev.cgloss.topics.catalog;

import dev.cgloss.source.Standard;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Everything that is said about one topic. It gives the card, the reference page and the tests.
 *
 * @param title plain text
 * @param summary the answer in one Markdown sentence
 * @param keywords other words that a reader might search for
 * @param cClauses clause numbers of C17
 * @param cppLabels stable labels of the C++ standard, without their brackets
 * @param sections the first is "Why", whose prose a card shows
 */
public record TopicPage(
        String id,
        String family,
        String title,
        String summary,
        List<String> keywords,
        Map<String, Variant> variants,
        Map<String, Sentence> phrases,
        Map<String, Remedy> remedies,
        List<String> cClauses,
        List<String> cppLabels,
        List<String> related,
        List<Section> sections,
        CompilerRecord answers) {

    public Variant variant(String name) {
        return named(variants, name);
    }

    public Remedy remedy(String name) {
        return named(remedies, name);
    }

    private <T> T named(Map<String, T> entries, String name) {
        T entry = entries.get(name);
        if (entry == null) {
            throw new IllegalArgumentException("The page " + id + " has nothing called " + name);
        }
        return entry;
    }

    /** The reason in Markdown, without its examples. */
    public String why() {
        return sections.get(0).blocks().stream()
                .filter(Prose.class::isInstance)
                .map(block -> ((Prose) block).markdown())
                .collect(Collectors.joining("\n\n"));
    }

    public List<Example> examples() {
        return sections.stream()
                .flatMap(section -> section.blocks().stream())
                .filter(Example.class::isInstance)
                .map(Example.class::cast)
                .toList();
    }

    /**
     * The examples that prove a variant's verdict under a standard. An example with several variants proves each only
     * if it is well-formed; a refusal has to be pinned on one.
     */
    public List<Example> proofs(Variant variant, Standard standard) {
        Verdict verdict = variant.verdicts().get(standard);
        return examples().stream()
                .filter(example -> verdict != null && example.verdicts().get(standard) == verdict)
                .filter(example -> {
                    Set<String> shown = example.marks().stream()
                            .map(Example.Mark::variant)
                            .filter(name -> variant(name).verdicts().get(standard) == verdict)
                            .collect(Collectors.toSet());
                    return shown.contains(variant.provedBy()) && (verdict == Verdict.STANDARD || shown.size() == 1);
                })
                .toList();
    }

    /** What a compiler does with a variant under a standard, where all the page's examples of it agree. */
    public Optional<Answer.Outcome> outcome(Variant variant, Standard standard, Compiler compiler) {
        List<Answer.Outcome> outcomes = proofs(variant, standard).stream()
                .flatMap(example -> answers.answer(example.code(), standard, compiler).stream())
                .map(Answer::outcome)
                .distinct()
                .toList();
        return outcomes.size() == 1 ? Optional.of(outcomes.get(0)) : Optional.empty();
    }
}
