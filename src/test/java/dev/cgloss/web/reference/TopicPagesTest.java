package dev.cgloss.web.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.topics.catalog.Catalog;
import dev.cgloss.topics.catalog.TopicPage;
import dev.cgloss.web.Client.Reply;
import dev.cgloss.web.ServerTest;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class TopicPagesTest extends ServerTest {
    private final List<TopicPage> pages = Catalog.bundled().pages();

    @Test
    void listsAndRendersEveryTopic() {
        assertThat(search("")).hasSameSizeAs(pages);
        assertThat(client.get("/api/v1/topics").json())
                .hasSameSizeAs(pages)
                .allSatisfy(topic -> assertThat(topic.propertyNames()).containsExactly("id", "title", "family"));
        assertThat(pages).isNotEmpty().allSatisfy(topic -> {
            Document page = client.browse("/topics/" + topic.id()).page();
            assertThat(page.select("h1").text()).isEqualTo(topic.title());
            assertThat(page.select(".example")).hasSameSizeAs(topic.examples());
            assertThat(client.get("/api/v1/topics/" + topic.id()).text("title")).isEqualTo(topic.title());
        });
    }

    @Test
    void searchesTitlesSummariesKeywordsAndIds() {
        TopicPage topic = Catalog.bundled().page("compound-literal");

        for (String query : List.of(
                topic.id(), topic.title(), topic.summary(), topic.keywords().get(0), "LITERAL compound")) {
            assertThat(search(query)).as(query).contains("/topics/compound-literal");
        }
        assertThat(search("compound zzyzx")).isEmpty();
        assertThat(results(HOSTILE).select(".no-results").text()).contains(HOSTILE);
    }

    @Test
    void marksVerdictsThatTheCompilersDoNotBothConfirm() {
        Element row = client.browse("/topics/made-up-1").page().expectFirst(".verdict-table tbody");

        assertThat(row.select(".verdict").eachAttr("title"))
                .containsExactly(
                        "C89: error",
                        "C99 to C17: standard",
                        "C23: standard",
                        "C++98 to C++14: extension",
                        "C++17 to C++20: standard",
                        "C++23: standard");
        assertThat(row.select(".doubted").eachAttr("title")).containsExactly("C23: standard", "C++23: standard");
        assertThat(row.select(".notes p").eachText())
                .containsExactly(
                        "C23: neither compiler confirms this; gcc 12 is too old to check it, and clang 19 reads the standard differently.",
                        "C++23: only gcc 12 confirms this; clang 19 reads the standard differently.",
                        "C++14: gcc 12 lets this pass with a warning; clang 19 refuses this.");
    }

    @Test
    void showsExamplesClausesAndRelatedTopics() {
        Document page = client.browse("/topics/made-up-1").page();

        assertThat(page.select(".line.marked").eachText()).containsExactly("int lenient;", "int only_c;");
        assertThat(page.select(".result samp").text()).isEqualTo("printed");
        assertThat(page.select(".clauses").text()).contains("6.5.2.5");
        assertThat(page.select(".clauses a").attr("href")).isEqualTo("https://eel.is/c++draft/dcl.init.aggr");
        assertThat(page.select(".entries li > a").eachAttr("href")).containsExactly("/topics/compound-literal");
        assertThat(page.select("main script, main b")).isEmpty();
    }

    @Test
    void opensAnExampleInTheEditorUnderItsStandard() {
        String link = client.browse("/topics/made-up-1")
                .page()
                .select("figcaption a")
                .get(1)
                .attr("href");
        Document editor = client.browse(link).page();

        assertThat(editor.select("#code").val()).isEqualTo("int only_c;");
        assertThat(editor.select("#standard [selected]").val()).isEqualTo("c11");
    }

    @Test
    void givesAWholeTopicAsJson() {
        JsonNode topic = client.get("/api/v1/topics/made-up-1").json();

        assertThat(topic.propertyNames())
                .containsExactlyInAnyOrder(
                        "id",
                        "title",
                        "family",
                        "summary",
                        "keywords",
                        "variants",
                        "sections",
                        "cClauses",
                        "cppLabels",
                        "related");
        assertThat(topic.at("/variants/0/verdicts/10").toString())
                .isEqualTo("{\"standard\":\"c++23\",\"verdict\":\"standard\",\"confirmedBy\":[\"gcc 12\"]}");
        assertThat(topic.at("/sections/0/blocks/1/example/output").stringValue())
                .isEqualTo("printed\n");
    }

    @Test
    void saysSoWhenThereIsNoSuchTopicOrExample() {
        client.get("/api/v1/topics/nothing").assertProblem(404, "no topic");
        client.get("/topics/made-up-1/examples/3").assertProblem(404, "no such example");
        client.get("/topics/made-up-1/examples/x").assertProblem(400, "malformed");
        Reply page = client.browse("/topics/nothing");
        assertThat(page.status()).isEqualTo(404);
        assertThat(page.page().select("main").text()).contains("no topic");
    }

    private Document results(String query) {
        return client.browse("/topics?q=" + URLEncoder.encode(query, StandardCharsets.UTF_8))
                .page();
    }

    private List<String> search(String query) {
        return results(query).select(".entries li > a").eachAttr("href");
    }
}
