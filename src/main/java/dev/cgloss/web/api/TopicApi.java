package dev.cgloss.web.api;

import dev.cgloss.topics.catalog.Catalog;
import dev.cgloss.web.reference.Reference;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
class TopicApi {
    private final Catalog catalog;
    private final Reference reference;

    TopicApi(Catalog catalog, Reference reference) {
        this.catalog = catalog;
        this.reference = reference;
    }

    record Entry(String id, String title, String family) {}

    @GetMapping("/api/v1/topics")
    List<Entry> topics() {
        return catalog.pages().stream()
                .map(page -> new Entry(page.id(), page.title(), page.family()))
                .toList();
    }

    @GetMapping("/api/v1/topics/{id}")
    TopicJson topic(@PathVariable String id) {
        return TopicJson.of(reference.page(id));
    }
}
