package dev.cgloss.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.Explainers;
import dev.cgloss.parse.Paste;
import dev.cgloss.parse.PasteParser;
import dev.cgloss.parse.Pastes;
import dev.cgloss.source.Lines;
import dev.cgloss.source.Snippet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each paste in the file follows a line "---- title | language", with "| unread 3" or "| messages 5" naming lines. */
class UntidyPastesTest {
    private static final Explainer EXPLAINER = Explainers.strict();

    static Stream<Arguments> pastes() throws IOException {
        return Arrays.stream(Files.readString(Path.of("src/test/resources/pastes/untidy.txt"))
                        .split("(?m)^---- ", -1))
                .skip(1)
                .map(entry -> Arguments.of((Object[]) entry.split("\n", 2)));
    }

    private static List<Integer> lines(String header, String field) {
        Matcher numbers = Pattern.compile("\\| " + field + " ([\\d ]*\\d)").matcher(header);
        return numbers.find()
                ? Arrays.stream(numbers.group(1).split(" ", -1))
                        .map(Integer::valueOf)
                        .toList()
                : List.of();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pastes")
    void isReadAsItsAuthorMeant(String header, String code) {
        Explanation explanation = EXPLAINER.explain(Pastes.auto(code));

        assertThat(explanation.language().id()).isEqualTo(header.split("\\|", -1)[1].strip());
        assertThat(explanation.notice()).isNull();
        assertThat(explanation.unread())
                .extracting(unread -> unread.range().startLine())
                .isEqualTo(lines(header, "unread"));
        assertThat(explanation.compilerMessages())
                .extracting(
                        message -> message.about() == null ? 0 : message.about().startLine())
                .isEqualTo(lines(header, "messages"));
        assertThat(explanation.assumptions())
                .filteredOn(assumption -> assumption.text().contains("text, not code"))
                .noneMatch(assumption -> new Lines(code)
                        .spanOf(assumption.range())
                        .in(code)
                        .lines()
                        .anyMatch(line -> line.endsWith(";")));
    }

    @Test
    void everyMarkedFragmentIsReadWholeAndNoValidProgramIsRepaired() throws IOException {
        Map<String, String> cases = Pastes.cases();
        assertThat(cases).isNotEmpty();
        cases.forEach((name, code) -> {
            Paste paste = PasteParser.parse(Snippet.of(code, Pastes.standardOf(code)));
            if (code.contains("// form: fragment")) {
                assertThat(Pastes.unread(paste)).as(name).isEmpty();
            } else if (code.contains("// compiles: yes")) {
                assertThat(paste.notes().wasRepaired()).as(name).isFalse();
            }
        });
    }
}
