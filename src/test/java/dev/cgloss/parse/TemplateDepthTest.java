package dev.cgloss.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cgloss.source.RefusedInputException;
import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import org.junit.jupiter.api.Test;

class TemplateDepthTest {
    private static Paste cpp(String code) {
        return PasteParser.parse(code, Standard.CPP17, Target.DEFAULT);
    }

    private static String nested(int depth) {
        return "template <class> struct A {};\n" + "A<".repeat(depth) + "int" + ">".repeat(depth) + " a;";
    }

    @Test
    void argumentsNestUpToTheLimit() {
        assertThat(Pastes.unread(cpp(nested(TemplateDepth.LIMIT)))).isEmpty();
        assertThatThrownBy(() -> cpp(nested(TemplateDepth.LIMIT + 1)))
                .isInstanceOf(RefusedInputException.class)
                .hasMessageContaining("Template arguments are nested more than 128");
    }

    @Test
    void comparisonsAndSiblingsAreNoNesting() {
        String code = "template <class...> struct A {};\nA<" + "A<int>, ".repeat(200) + "int> a;\n" + "bool b = "
                + "1 < 2 && ".repeat(200) + "2 > 1 && ".repeat(200) + "true;";

        assertThat(Pastes.unread(cpp(code))).isEmpty();
    }
}
