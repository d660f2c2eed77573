package dev.cgloss.topics.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cgloss.source.Standard;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageReaderTest {
    private static final String PAGE = """
            ---
            title: Title
            summary: Summary
            frequency: rare
            variants:
              odd:
                label: Label
                headline: Usual
                headline-in: {c++: Special}
                kind: pitfall
                verdicts: {c99..c11: standard, c++14..: error}
            ---
            ## Why

            Because.

            ```c std="c, c++17"
            int a;
            int b;  // expect: odd
            ```
            ```output
            none
            ```
            """;

    private static TopicPage read(String markdown) {
        return PageReader.read("family", "id", markdown, CompilerRecord.parse(""));
    }

    @Test
    void anExampleTakesItsVerdictsFromItsMarks() {
        Example example = read(PAGE).examples().get(0);

        assertThat(example.code()).isEqualTo("int a;\nint b;\n");
        assertThat(example.marks()).containsExactly(new Example.Mark(2, "odd"));
        assertThat(example.verdicts())
                .isEqualTo(Map.of(
                        Standard.C99, Verdict.STANDARD, Standard.C11, Verdict.STANDARD, Standard.CPP17, Verdict.ERROR));
        assertThat(example.output()).isEqualTo("none\n");
        assertThat(example.standard()).isEqualTo(Standard.C11);
    }

    @Test
    void kindAndHeadlineFollowTheStandard() {
        Variant odd = read(PAGE).variant("odd");

        assertThat(odd.kindUnder(Standard.C99)).isEqualTo(Kind.PITFALL);
        assertThat(odd.kindUnder(Standard.CPP20)).isEqualTo(Kind.ERROR);
        assertThat(odd.headlineUnder(Standard.C23).template()).isEqualTo("Usual");
        assertThat(odd.headlineUnder(Standard.CPP20).template()).isEqualTo("Special");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            summary:      | sumary:       | unknown key sumary
            c99..c11      | c99..c12      | unknown standard c12
            c++14..:      | c11:          | c11 is named twice
            expect: odd   | expect: even  | unknown variant even
            ```c std      | ```text std   | not an example
            std=          | standard=     | unknown attributes [standard]
            c11: standard | c11: undefined | needs sanitizer
            """)
    void aFaultNamesTheFileAndTheCause(String right, String wrong, String cause) {
        assertThatThrownBy(() -> read(PAGE.replace(right, wrong)))
                .hasMessageContaining("topics/family/id.md")
                .hasMessageContaining(cause);
    }
}
