package dev.cgloss;

import dev.cgloss.topics.catalog.Catalog;
import dev.cgloss.topics.catalog.TopicPage;
import java.util.List;
import java.util.stream.Stream;

/** The pages under test: all, or the topics and families named in {@code -Dcgloss.topics=a,b}. */
public final class Pages {
    private Pages() {}

    public static Stream<TopicPage> selected() {
        String names = System.getProperty("cgloss.topics");
        List<String> wanted = names == null ? List.of() : List.of(names.split(",", -1));
        return Catalog.bundled().pages().stream()
                .filter(page -> wanted.isEmpty() || wanted.contains(page.id()) || wanted.contains(page.family()));
    }
}
