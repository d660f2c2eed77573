package dev.cgloss.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.Explainers;
import dev.cgloss.parse.Pastes;
import dev.cgloss.source.Lines;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedFilesTest {
    private static final Explainer EXPLAINER = Explainers.strict();
    private static final String CLEAN = """
            #define PAIR(a) \\
              a, a
            // note
            int use(int size) {
              /* note */ int *p = (int[]){PAIR(size)};
              return *p;
            }
            """;

    /** Each finding with the text under its mark. */
    private static List<String> marked(String code) {
        Explanation explanation = EXPLAINER.explain(Pastes.auto(code));
        assertThat(explanation.unread()).isEmpty();
        assertThat(explanation.unknownNames()).isEmpty();
        assertThat(explanation.assumptions()).isEmpty();
        return explanation.findings().stream()
                .map(finding -> finding.headline() + " @ "
                        + new Lines(code).spanOf(finding.range()).in(code))
                .toList();
    }

    static Stream<String> savedOtherwise() {
        return Stream.of(
                "\ufeff" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("  ", "\t"),
                CLEAN.replace("// note", "\f"),
                CLEAN.replace("note", "“ünï” 😀 …"),
                CLEAN.strip());
    }

    @ParameterizedTest
    @MethodSource("savedOtherwise")
    void theFindingsAreThoseOfTheCleanFile(String code) {
        assertThat(marked(code)).isNotEmpty().isEqualTo(marked(CLEAN));
    }

    @ParameterizedTest
    @ValueSource(strings = {"größe", "大小", "𝑥", "a𠮷𝑦"})
    void aNameMayHaveAnyLetters(String name) {
        assertThat(marked(CLEAN.replace("int size", "int " + name).replace("(size)", "(" + name + ")")))
                .isEqualTo(marked(CLEAN).stream()
                        .map(found -> found.replace("(size)", "(" + name + ")"))
                        .toList());
        assertThat(EXPLAINER.explain(Pastes.auto("int a = " + name + ";")).unknownNames())
                .containsExactly(name);
    }
}
