package dev.cgloss.web.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.explain.Fix;
import dev.cgloss.source.Lines;
import dev.cgloss.source.Range;
import java.util.List;
import org.junit.jupiter.api.Test;

class FixDiffTest {

    @Test
    void showsOnlyTheLinesThatChange() {
        assertThat(diff("int a;\nint b;\nint c;", edit(1, 1, 1, 1, "#include <x>\n"), edit(3, 1, 3, 4, "long")))
                .containsExactly("+#include <x>[]", "-[int] c;", "+[long] c;");
    }

    @Test
    void joinsTheEditsOfOneLine() {
        assertThat(diff("T t(U());", edit(1, 4, 1, 5, "{"), edit(1, 8, 1, 9, "}")))
                .containsExactly("-T t[(U())];", "+T t[{U()}];");
    }

    @Test
    void marksWholeWords() {
        assertThat(diff("char *p;", edit(1, 1, 1, 1, "const "))).containsExactly("-[]char *p;", "+[const ]char *p;");
    }

    @Test
    void showsADeletedLineAlone() {
        assertThat(diff("a;\nb;\n", edit(2, 1, 3, 1, ""))).containsExactly("-b;[]");
    }

    @Test
    void cutsALongLineAroundTheChangeWithoutSplittingACharacter() {
        String far = "x".repeat(500);
        String near = "x".repeat(60);

        assertThat(diff(far + "😀" + far, edit(1, 501, 1, 503, "😁")))
                .containsExactly("-…" + near + "[😀]" + near + "…", "+…" + near + "[😁]" + near + "…");
    }

    private static Fix.Edit edit(int line, int column, int endLine, int endColumn, String text) {
        return new Fix.Edit(new Range(line, column, endLine, endColumn), text);
    }

    private static List<String> diff(String code, Fix.Edit... edits) {
        return new FixDiff(code, new Lines(code))
                .of(new Fix("fix", "Fix", List.of(edits), null)).stream()
                        .map(row -> (row.added() ? "+" : "-") + row.before() + "[" + row.changed() + "]" + row.after())
                        .toList();
    }
}
