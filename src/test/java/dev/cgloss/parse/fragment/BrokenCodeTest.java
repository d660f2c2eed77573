package dev.cgloss.parse.fragment;

import static dev.cgloss.parse.Pastes.assumptions;
import static dev.cgloss.parse.Pastes.c;
import static dev.cgloss.parse.Pastes.cpp;
import static dev.cgloss.parse.Pastes.nodes;
import static dev.cgloss.parse.Pastes.reasons;
import static dev.cgloss.parse.Pastes.unread;
import static dev.cgloss.parse.Pastes.unresolved;
import static dev.cgloss.parse.Pastes.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.parse.Paste;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTDeclarationStatement;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrokenCodeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            f(a, 1;             | A ) is missing
            f(a, 1));           | has no (
            a = v[1;            | A ] is missing
            a = a +;            | missing after the +
            a = 1 2;            | missing between two values
            f("text);           | A quote is missing
            a = 'x;             | A quote is missing
            a = * / 2           | is not C
            """)
    void oneBrokenLineCostsThatLineAndNamesTheCause(String line, String cause) {
        String code = "int g(void) {\n  int a = 1;\n  " + line + "\n  int b = a;\n  return b;\n}\n";
        for (Paste paste : List.of(c(code), cpp(code))) {
            assertThat(unread(paste)).containsExactly(line);
            assertThat(reasons(paste)).contains(cause);
            assertThat(written(paste, IASTDeclarationStatement.class)).containsExactly("int a = 1;", "int b = a;");
            assertThat(nodes(paste, IASTFunctionDefinition.class))
                    .singleElement()
                    .matches(paste::isIncomplete);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"void f(int a {", "void f(int a b) {", "if (a > 1 {", "for (i = 0; i < 3; i++ {", "while (a >) {"
            })
    void aBrokenHeadKeepsItsBody(String head) {
        String code = head + "\n  int kept = 1;\n}\nint after;";
        for (Paste paste : List.of(c(code), cpp(code))) {
            assertThat(unread(paste)).containsExactly(head.substring(0, head.length() - 2));
            assertThat(written(paste, IASTSimpleDeclaration.class)).containsExactly("int kept = 1;", "int after;");
        }
    }

    @Test
    void aBrokenInitializerStillDeclaresItsName() {
        assertThat(unresolved(c("int a = 1 +;\nint b = a;"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "int a = 1",
                "struct S { int m; }",
                "enum E { A }",
                "int a[] = {1}",
                "void g(void)",
                "typedef int T"
            })
    void aMissingSemicolonCostsNeitherLine(String line) {
        for (Paste paste : List.of(c(line + "\nint b;"), cpp(line + "\nint b;"))) {
            assertThat(unread(paste)).isEmpty();
            assertThat(written(paste, IASTSimpleDeclaration.class)).contains(line, "int b;");
            assertThat(assumptions(paste)).contains("A ; is missing");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"if (a) return 0;\nelse return 1\n", "do a--;\nwhile (a)\nreturn a;", "int b = a\nauto c = b;"})
    void aMissingSemicolonIsFoundInAnyPartOfAStatement(String body) {
        Paste paste = cpp("int f(int a) {\n" + body + "}");

        assertThat(unread(paste)).isEmpty();
        assertThat(assumptions(paste)).contains("A ; is missing");
    }

    @Test
    void aMissingBraceIsSuppliedWhereTheIndentationEnds() {
        Paste paste = cpp("int f() {\n  return 1;\n\nint g() {\n  return 2;\n}\n");

        assertThat(unread(paste)).isEmpty();
        assertThat(nodes(paste, IASTFunctionDefinition.class))
                .extracting(paste::isIncomplete)
                .containsExactly(true, false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '#if 1'        | an #endif is missing
            '#endif'       | has no #if
            '#inclde <a>'  | not a directive
            /* never shut  | never closed
            @              | no meaning
            """)
    void aFaultBelowTheParserIsNamed(String line, String cause) {
        Paste paste = c("int a;\n" + line + "\n");

        assertThat(reasons(paste)).contains(cause);
        assertThat(written(paste, IASTSimpleDeclaration.class)).containsExactly("int a;");
    }

    @ParameterizedTest
    @ValueSource(strings = {"do {\n    int tries = 0;", "void f() {\n    try {\n        int tries = 0;"})
    void aBlockThatIsCutOffBeforeItsWhileOrCatchIsRead(String code) {
        Paste paste = cpp(code);

        assertThat(unread(paste)).isEmpty();
        assertThat(written(paste, IASTSimpleDeclaration.class)).containsExactly("int tries = 0;");
    }

    @Test
    void theEndOfALambdaThatIsPassedBeforeThePasteIsSetAside() {
        Paste paste = cpp("    total++;\n});\nint after;");

        assertThat(unread(paste)).isEmpty();
        assertThat(written(paste, IASTSimpleDeclaration.class)).containsExactly("int after;");
    }

    @Test
    void aMacroWithAnArgumentTooManyCostsOnlyItsUse() {
        Paste paste = cpp("""
                #define SEND(message) post(message)
                struct Actor {
                    void hit() {
                        SEND(Damage{10, 2});
                        rest();
                    }
                    int armor;
                };
                """);

        assertThat(unread(paste)).containsExactly("SEND(Damage{10, 2})");
        assertThat(paste.notes().assumptions()).isEmpty();
    }
}
