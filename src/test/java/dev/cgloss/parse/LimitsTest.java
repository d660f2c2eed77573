package dev.cgloss.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cgloss.Explainers;
import dev.cgloss.explain.Explanation;
import dev.cgloss.source.RefusedInputException;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorIncludeStatement;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    private static void assertRefused(String code, RefusedInputException.Reason reason, String cause) {
        assertThatThrownBy(() -> Explainers.strict().explain(Pastes.auto(code)))
                .isInstanceOfSatisfying(
                        RefusedInputException.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(reason))
                .hasMessageContaining(cause);
    }

    private static String nested(int depth) {
        return "int a = " + "(".repeat(depth) + "1" + ")".repeat(depth) + ";";
    }

    @Test
    void theSizeLimitCountsBytes() {
        assertThat(Pastes.unread(Pastes.c("//" + "a".repeat(Snippet.MAX_BYTES - 2))))
                .isEmpty();
        assertRefused("é".repeat(Snippet.MAX_BYTES / 2 + 1), RefusedInputException.Reason.TOO_LARGE, "256 KiB");
    }

    @Test
    void bracketsNestUpToTheLimit() {
        assertThat(Pastes.unread(Pastes.c(nested(Limits.MAX_NESTING)))).isEmpty();
        assertRefused(nested(Limits.MAX_NESTING + 1), RefusedInputException.Reason.TOO_COSTLY, "nested more than 256");
    }

    @Test
    void nestingWithoutBracketsIsRefusedToo() {
        assertRefused("int a = " + "!".repeat(100_000) + "1;", RefusedInputException.Reason.TOO_COSTLY, "too deeply");
    }

    @Test
    void aMacroThatKeepsDoublingIsStoppedAndHarmsNoLaterPaste() {
        String code = "#define D(x) x x\nint a = " + "D(".repeat(30) + "1" + ")".repeat(30) + ";";

        assertRefused(code, RefusedInputException.Reason.TOO_COSTLY, "million tokens");
        assertThat(Pastes.written(Pastes.c("int a;"), IASTSimpleDeclaration.class))
                .containsExactly("int a;");
    }

    @Test
    void anEmbedReadsNoFile(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("bytes");
        Snippet snippet = Snippet.of(
                "char b[] = {\n#embed \"%1$s\"\n};\n#if __has_embed(\"%1$s\")\nint *p = (int[]){1};\n#endif\n"
                        .formatted(file),
                Standard.C23);
        Explanation withoutFile = Explainers.strict().explain(snippet);

        Files.writeString(file, "secret");

        assertThat(Explainers.strict().explain(snippet)).isEqualTo(withoutFile);
    }

    @Test
    void anIncludeNeitherReadsAFileNorTellsThatItExists(@TempDir Path folder) throws IOException {
        Path header = Files.writeString(folder.resolve("mine.h"), "int secret;");

        Paste paste = Pastes.c("#include \"%1$s\"\n#if __has_include(\"%1$s\")\nint exists;\n#endif\nint a = secret;"
                .formatted(header));

        assertThat(Pastes.written(paste, IASTSimpleDeclaration.class)).containsExactly("int a = secret;");
        assertThat(Pastes.unresolved(paste)).containsExactly("secret");
        assertThat(paste.ast().getIncludeDirectives())
                .isNotEmpty()
                .noneMatch(IASTPreprocessorIncludeStatement::isResolved);
    }

    @Test
    void anExpressionWithTooManyReadingsIsRefused() {
        String head = "#include <cstdio>\nint a, b; bool f() { return ";

        assertRefused(
                head + "a < b, ".repeat(14_000) + "a; }", RefusedInputException.Reason.TOO_COSTLY, "too many ways");
        assertRefused(
                head + "a < b && ".repeat(24) + "a > (b); }", RefusedInputException.Reason.TOO_COSTLY, "too many ways");
        assertThat(Pastes.unread(Pastes.cpp(head + "(a < b) && ".repeat(24) + "a > (b); }")))
                .isEmpty();
        assertThat(Pastes.unread(Pastes.cpp(head + "a < b && ".repeat(200) + "a; }")))
                .isEmpty();
    }

    @Test
    void aNameThatIsDeclaredOverAndOverInOneScopeIsRefused() {
        int tooMany = Limits.MAX_DECLARATIONS_OF_A_NAME + 1;

        assertRefused(
                "class T {};" + "int x;".repeat(tooMany),
                RefusedInputException.Reason.TOO_COSTLY,
                "more than 1000 times");
        assertRefused(
                "class T {}; void f() {" + "T * x;".repeat(tooMany) + "}",
                RefusedInputException.Reason.TOO_COSTLY,
                "more than 1000 times");
        assertThat(Pastes.unread(Pastes.cpp("void f() {" + "for (int x = 0;;) g(x); g(y);".repeat(tooMany) + "}")))
                .isEmpty();
    }

    @Test
    void manyOverloadsAreRefusedOnlyWithManyCalls() {
        String overloads = IntStream.range(0, 200)
                .mapToObj("class S%1$d {}; void f(S%1$d);"::formatted)
                .collect(Collectors.joining());

        assertRefused(
                overloads + "void g() {" + "f(S1());".repeat(200) + "}",
                RefusedInputException.Reason.TOO_COSTLY,
                "too many overloads");
        assertThat(Pastes.unread(Pastes.cpp(overloads + "void g() {" + "f(S1());".repeat(100) + "}")))
                .isEmpty();
    }
}
