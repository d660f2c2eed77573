package dev.cgloss.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PreprocessorNodesTest {
    @Test
    void directivesAndMacroUsesKnowTheirPlace() {
        Paste paste = PasteParser.parse("#pragma once\n#define N 3\nint a[N];\n", Standard.C17, Target.DEFAULT);
        assertThat(Arrays.stream(paste.ast().getAllPreprocessorStatements())
                        .filter(paste::contains)
                        .map(paste::textOf))
                .containsExactly("#pragma once", "#define N 3");
        assertThat(Arrays.stream(paste.ast().getMacroExpansions())
                        .filter(paste::contains)
                        .map(paste::lineOf))
                .containsExactly(3);
    }
}
