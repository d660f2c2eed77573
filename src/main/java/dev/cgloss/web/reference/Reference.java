package dev.cgloss.web.reference;

import dev.cgloss.topics.catalog.Catalog;
import dev.cgloss.topics.catalog.TopicPage;
import dev.cgloss.web.view.Markdown;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;

/** The catalog for the web. Each page's prose is rendered once, when it is first asked for. */
@Component
public class Reference {
    private final Catalog catalog;
    private final Map<String, Article> articles = new ConcurrentHashMap<>();
    private final Map<String, String> reasons = new ConcurrentHashMap<>();

    public Reference(Catalog catalog) {
        this.catalog = catalog;
    }

    public TopicPage page(String id) {
        return catalog.find(id)
                .orElseThrow(() -> new ResponseStatusException(
                        HttpStatus.NOT_FOUND,
                        "There is no topic with this id. /topics and /api/v1/topics list them all."));
    }

    public String whyHtml(String id) {
        return reasons.computeIfAbsent(id, key -> Markdown.blocks(page(id).why()));
    }

    Article article(String id) {
        return articles.computeIfAbsent(id, key -> Article.of(page(id), catalog));
    }
}
