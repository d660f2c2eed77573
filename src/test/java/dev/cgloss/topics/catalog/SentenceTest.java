package dev.cgloss.topics.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SentenceTest {
    @Test
    void eachClauseHasSlotsOfItsOwn() {
        Slot clauses = new Slot.Clauses(List.of(
                new Slot.Clause("loses", Map.of("name", new Slot.Text("a"))),
                new Slot.Clause("loses", Map.of("name", new Slot.Text("b")))));
        assertThat(new Sentence("{{all}}.")
                        .fill(Map.of("all", clauses), Map.of("loses", new Sentence("`{{name}}` loses"))))
                .isEqualTo("`a` loses; `b` loses.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "</textarea><script>alert(1)</script>",
                "${7*7}",
                "`",
                "a``b`",
                "*p * *q",
                "[x](y)",
                "{{x}}",
                "$1\\",
                "&lt;",
                "__a__"
            })
    void whatFillsASlotStaysText(String code) {
        Element sentence = html(fill("See `{{x}}` and {{x}} here.", new Slot.Text(code)));

        assertThat(sentence.text()).isEqualTo("See " + code + " and " + code + " here.");
        assertThat(sentence.children())
                .singleElement()
                .extracting(Element::tagName)
                .isEqualTo("code");
    }

    @Test
    void aNumberGetsItsNoun() {
        assertThat(fill("{{x|byte|bytes}}", new Slot.Text("1"))).isEqualTo("1 byte");
        assertThat(fill("{{x|byte|bytes}}", new Slot.Text("3"))).isEqualTo("3 bytes");
    }

    @Test
    void aListIsWordedAndALongOneCounted() {
        assertThat(fill("{{x}}", new Slot.CodeList(List.of("a")))).isEqualTo("`a`");
        assertThat(fill("{{x}}", new Slot.CodeList(List.of("a", "b", "c")))).isEqualTo("`a`, `b` and `c`");
        assertThat(fill("{{x}}", new Slot.CodeList(List.of("a", "b", "c", "d", "e", "f"))))
                .isEqualTo("`a`, `b`, `c`, `d` and 2 more");
    }

    @Test
    void longCodeIsPutOnOneLineAndKeepsBothEnds() {
        String filled = fill("`{{x}}`", new Slot.Text("(int[]){\n" + "  1000,\n".repeat(50) + "}"));

        assertThat(filled)
                .startsWith("`(int[]){ 1000,")
                .contains(" … ")
                .endsWith("1000, }`")
                .hasSizeLessThan(80);
    }

    @Test
    void aSlotThatNothingFillsIsAFault() {
        assertThatThrownBy(() -> fill("{{y}}", new Slot.Text(""))).hasMessageContaining("Nothing fills y");
    }

    @Test
    void anArticleSuitsTheCodeAfterIt() {
        assertThat(Stream.of("int", "unsigned int", "S", "uint8_t", "union u", "Shape")
                        .map(type -> fill("is a `{{x}}`", new Slot.Text(type))))
                .containsExactly(
                        "is an `int`",
                        "is an `unsigned int`",
                        "is an `S`",
                        "is a `uint8_t`",
                        "is a `union u`",
                        "is a `Shape`");
        assertThat(fill("An `{{x}}` is data `{{x}}`", new Slot.Text("char"))).isEqualTo("A `char` is data `char`");
        assertThat(fill("data `{{x}}`", new Slot.Text("int"))).isEqualTo("data `int`");
    }

    private static String fill(String template, Slot x) {
        return new Sentence(template).fill(Map.of("x", x), Map.of());
    }

    private static Element html(String markdown) {
        return Jsoup.parse(HtmlRenderer.builder()
                        .build()
                        .render(Parser.builder().build().parse(markdown)))
                .selectFirst("p");
    }
}
