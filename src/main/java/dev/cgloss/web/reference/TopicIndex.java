package dev.cgloss.web.reference;

import dev.cgloss.topics.catalog.Catalog;
import dev.cgloss.topics.catalog.TopicPage;
import dev.cgloss.web.view.Markdown;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds topics by words of their title, summary, keywords or id. */
final class TopicIndex {
    private final List<Entry> entries;

    record Entry(String id, Family family, String title, String summaryHtml, String searchText) {
        static Entry of(TopicPage page) {
            String words = String.join(" ", page.id(), page.title(), page.summary(), String.join(" ", page.keywords()));
            return new Entry(
                    page.id(),
                    Family.of(page.family()),
                    page.title(),
                    Markdown.sentence(page.summary()),
                    words.toLowerCase(Locale.ROOT));
        }
    }

    TopicIndex(Catalog catalog) {
        this.entries = catalog.pages().stream()
                .map(Entry::of)
                .sorted(Comparator.comparingInt((Entry entry) -> entry.family().position())
                        .thenComparing(Entry::title, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** The topics that have every word of the query, by family. */
    Map<Family, List<Entry>> search(String query) {
        List<String> words = List.of(query.toLowerCase(Locale.ROOT).strip().split("\\s+", -1));
        return entries.stream()
                .filter(entry -> words.stream().allMatch(entry.searchText()::contains))
                .collect(Collectors.groupingBy(Entry::family, LinkedHashMap::new, Collectors.toList()));
    }
}
