package dev.cgloss.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.Explainers;
import dev.cgloss.parse.Pastes;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Kind;
import org.junit.jupiter.api.Test;

class OtherReadingsTest {
    private static final String BOTH = "struct P { int x; };\nint f(void) { return (struct P){1}.x; }";

    private static Finding finding(String topic, Snippet snippet) {
        return Explainers.strict().explain(snippet).findings().stream()
                .filter(found -> found.topic().equals(topic))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aPasteThatIsBothGivesBothMeanings() {
        Finding literal = finding("compound-literal", Pastes.auto(BOTH));

        assertThat(literal.kind()).isEqualTo(Kind.NOTE);
        assertThat(literal.otherLanguage().standard()).isEqualTo(Standard.CPP20);
        assertThat(literal.otherLanguage().kind()).isEqualTo(Kind.EXTENSION);
    }

    @Test
    void theSameMeaningIsGivenOnce() {
        assertThat(finding("function-to-pointer-decay", Pastes.auto("void f(void);\nvoid (*p)(void) = f;"))
                        .otherLanguage())
                .isNull();
    }

    @Test
    void aPasteOfOneLanguageOrUnderOneStandardHasOneMeaning() {
        assertThat(finding("compound-literal", Pastes.auto(BOTH + "\nint class;"))
                        .otherLanguage())
                .isNull();
        assertThat(finding("compound-literal", Pastes.auto(BOTH + "\nclass C {};"))
                        .otherLanguage())
                .isNull();
        assertThat(finding("compound-literal", Snippet.of(BOTH, Standard.C17)).otherLanguage())
                .isNull();
    }
}
