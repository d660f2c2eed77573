package dev.cgloss.web.reference;

import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Catalog;
import dev.cgloss.topics.catalog.Compiler;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
class TopicController {
    private final Reference reference;
    private final TopicIndex index;

    TopicController(Reference reference, Catalog catalog) {
        this.reference = reference;
        this.index = new TopicIndex(catalog);
    }

    @GetMapping("/topics")
    String index(@RequestParam(name = "q", defaultValue = "") String query, Model model) {
        model.addAttribute("query", query).addAttribute("families", index.search(query));
        return "topics";
    }

    @GetMapping("/topics/{id}")
    String topic(@PathVariable String id, Model model) {
        model.addAttribute("article", reference.article(id))
                .addAttribute("standards", Standard.values())
                .addAttribute("compilers", Compiler.GCC.label() + " and " + Compiler.CLANG.label());
        return "topic";
    }
}
