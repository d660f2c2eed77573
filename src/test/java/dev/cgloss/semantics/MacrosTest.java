package dev.cgloss.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.parse.PasteParser;
import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import java.util.List;
import org.junit.jupiter.api.Test;

class MacrosTest {

    private static Macros macrosOf(String code) {
        return Macros.of(new Semantics(PasteParser.parse(code, Standard.CPP20, Target.DEFAULT)));
    }

    @Test
    void readsDefinitionsAcrossCommentsAndSplicedLines() {
        String code = "#define A (x)\r\n# /* c */ define B(x, rest...) x \\\r\n + rest // no\r\n#define C(1)\n";
        List<Macro> macros = macrosOf(code).definitions();

        assertThat(macros).extracting(Macro::form).containsExactly(Macro.Form.OBJECT, Macro.Form.NAMED_VARIADIC);
        assertThat(macros.get(1).body().tokens())
                .extracting(token -> token.span().in(code))
                .containsExactly("x", "+", "rest");
    }

    @Test
    void followsUndefAndSkippedBranches() {
        Macros macros = macrosOf("""
                #if 0
                #define N 1
                int a = N;
                #elif 1
                #define N 2
                #else
                #define N 3
                #endif
                int b = N;
                #undef N
                int N;
                """);

        assertThat(macros.definitions())
                .extracting(Macro::origin)
                .containsExactly(Macro.Origin.SKIPPED, Macro.Origin.PASTE, Macro.Origin.SKIPPED);
        assertThat(macros.uses())
                .extracting(use -> use.macro().body().at(0).text())
                .containsExactly("2");
    }

    @Test
    void splitsArgumentsAsThePreprocessorDoes() {
        List<MacroUse> uses = macrosOf("""
                        #define ONE 1
                        #define F(a, ...) g(#a, __VA_ARGS__)
                        int x = F(h(ONE, ","), {ONE, 2});
                        """).uses();

        assertThat(uses.get(0).arguments()).map(SourceToken::spell).containsExactly("h(ONE, \",\")", "{ONE", "2}");
        assertThat(SourceToken.spell(uses.get(0).argumentFor(1))).isEqualTo("{ONE, 2}");
        assertThat(uses).extracting(MacroUse::isExpanded).containsExactly(true, false, true);
    }
}
