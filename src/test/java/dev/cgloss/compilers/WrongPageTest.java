package dev.cgloss.compilers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.topics.catalog.CompilerRecord;
import dev.cgloss.topics.catalog.PageReader;
import dev.cgloss.topics.catalog.TopicPage;
import org.junit.jupiter.api.Test;

/** Proves that the compiler check can fail: each kind of false claim is rejected. */
class WrongPageTest {
    private static final String LITERAL = "int *p = (int[]){1, 2}; // expect: only";

    @Test
    void acceptsATruePage() {
        assertThat(faults("{c89: extension, c99: standard}", "", LITERAL)).isEmpty();
    }

    @Test
    void rejectsAnExtensionCalledStandard() {
        assertThat(faults("{c89: standard}", "", LITERAL)).contains("c89: the page says standard, and gcc tolerates");
    }

    @Test
    void rejectsStandardCodeCalledAnError() {
        assertThat(faults("{c99: error}", "", LITERAL)).contains("c99: the page says error, and clang accepts");
    }

    @Test
    void rejectsAnExtensionCalledAnError() {
        assertThat(faults("{c89: error}", "", LITERAL)).contains("both compilers accept it without a warning");
    }

    @Test
    void rejectsAnErrorCalledAnExtension() {
        assertThat(faults("{c99: extension}", "", "int *p = &1; // expect: only"))
                .contains("neither compiler offers it");
    }

    @Test
    void rejectsAnErrorThatIsOnlyATypoElsewhere() {
        assertThat(faults("{c99: error}", "", LITERAL + "\nint x = y;")).contains("not the marked line");
    }

    @Test
    void rejectsADissentThatIsNotThere() {
        assertThat(faults("{c99: standard}", " gcc-too-old=\"c99\"", LITERAL)).contains("does not dissent");
    }

    @Test
    void rejectsAWrongOutput() {
        String example =
                "int puts(const char *);\nint main(void) { puts(\"hi\"); } // expect: only\n```\n```output\nho";
        assertThat(faults("{c99: standard}", "", example))
                .contains("says it prints \"ho\", and it prints [\"hi\", \"hi\"]");
    }

    @Test
    void rejectsUndefinedBehaviourThatTheSanitizersDoNotFind() {
        assertThat(faults("{c99: undefined}", " sanitizer=\"overflow\"", "int main(void) {} // expect: only"))
                .contains("they report [\"nothing\", \"nothing\"]");
    }

    @Test
    void rejectsAnExampleThatWasNeverCompiled() {
        TopicPage page = page("{c99: standard}", "", LITERAL);
        assertThat(new PageCheck(page).faults(page.answers()))
                .singleElement()
                .asString()
                .contains("Record it again");
    }

    private static String faults(String verdicts, String attributes, String example) {
        TopicPage page = page(verdicts, attributes, example);
        PageCheck check = new PageCheck(page);
        return String.join("\n", check.faults(Recorder.complete(page.answers(), check.questions())));
    }

    private static TopicPage page(String verdicts, String attributes, String example) {
        String markdown = """
                ---
                title: A page under test
                summary: It makes one claim.
                frequency: rare
                variants:
                  only: {label: The claim, headline: Here it is., verdicts: %s}
                ---
                ## Why

                ```c%s
                %s
                ```
                """.formatted(verdicts, attributes, example);
        return PageReader.read("literals", "compound-literal", markdown, CompilerRecord.parse(""));
    }
}
