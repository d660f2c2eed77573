package dev.cgloss.explain;

import dev.cgloss.source.Range;
import dev.cgloss.source.Standard;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Adds to each finding what the same code means in the other language, where that differs. */
final class OtherReadings {
    private record Place(String topic, Range range) {
        static Place of(Finding finding) {
            return new Place(finding.topic(), finding.range());
        }
    }

    private OtherReadings() {}

    static List<Finding> add(List<Finding> findings, List<Finding> others, Standard otherStandard) {
        Map<Place, List<Finding>> byPlace = others.stream().collect(Collectors.groupingBy(Place::of));
        return findings.stream()
                .map(finding -> {
                    List<Finding> there = byPlace.getOrDefault(Place.of(finding), List.of());
                    return there.isEmpty() || there.stream().anyMatch(other -> meansTheSame(finding, other))
                            ? finding
                            : finding.withOtherLanguage(new Finding.Reading(
                                    otherStandard,
                                    there.get(0).kind(),
                                    there.get(0).headline()));
                })
                .toList();
    }

    private static boolean meansTheSame(Finding one, Finding other) {
        return one.kind() == other.kind()
                && (one.variant().equals(other.variant()) || gist(one).equals(gist(other)));
    }

    private static String gist(Finding finding) {
        return finding.headline().replaceAll("\\bC(?:\\+\\+)?\\d*(?!\\w)|\\b(?:struct|union|enum) ", "");
    }
}
