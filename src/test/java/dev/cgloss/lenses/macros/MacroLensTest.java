package dev.cgloss.lenses.macros;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.parse.PasteParser;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.source.Range;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import java.util.List;
import org.junit.jupiter.api.Test;

class MacroLensTest {
    static List<ExpandedMacro> usesIn(String code) {
        return MacroLens.of(new Semantics(PasteParser.parse(Snippet.of(code, Standard.C23))));
    }

    private static ExpandedMacro only(String code) {
        List<ExpandedMacro> uses = usesIn(code);
        assertThat(uses).hasSize(1);
        return uses.get(0);
    }

    @Test
    void argumentsAreExpandedFirstAndTheResultIsRescanned() {
        assertThat(only("#define N 4\n#define GLUE(a, b) a##b\n#define NAME(n) GLUE(row, n)\nint NAME(N);")
                        .steps())
                .containsExactly("NAME(N)", "NAME(4)", "GLUE(row, 4)", "GLUE(row, 4)", "row##4", "row4");
    }

    @Test
    void aUseMayTakeItsArgumentsFromTheCodeAfterIt() {
        ExpandedMacro use = only("#define TWICE(x) 2 * x\n#define ALIAS TWICE\nint n = ALIAS(3) + 1;");

        assertThat(use.range()).isEqualTo(new Range(3, 9, 3, 17));
        assertThat(use.result()).isEqualTo("2 * 3");
    }

    @Test
    void aMacroIsNotExpandedInsideItself() {
        ExpandedMacro use = only("int n;\n#define n (n + 1)\nint f(void) { return n; }");

        assertThat(use.result()).isEqualTo("(n + 1)");
        assertThat(use.notes()).last().asString().contains("its own expansion");
    }

    @Test
    void theCounterCountsThroughThePaste() {
        assertThat(usesIn("#define ID __COUNTER__\nint a = ID, b = __COUNTER__, c = ID;"))
                .extracting(ExpandedMacro::result)
                .containsExactly("0", "2");
    }

    @Test
    void stopsInsteadOfQuotingALibraryMacroThatItCannotExpand() {
        ExpandedMacro use = only("#define S(x) #x\n#define X(x) S(x)\nconst char *s = X(INT_MAX);");

        assertThat(use.result()).isNull();
        assertThat(use.notes()).last().asString().contains("cannot tell").contains("INT_MAX");
    }

    @Test
    void stopsAtTheWrongNumberOfArguments() {
        assertThat(only("#define ONE(x) x\nint a[] = ONE({1, 2});").notes())
                .last()
                .asString()
                .contains("wrong number");
    }
}
