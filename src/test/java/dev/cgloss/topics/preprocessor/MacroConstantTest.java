package dev.cgloss.topics.preprocessor;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class MacroConstantTest extends TopicTest {

    @Test
    void takesAnyNumberWithSignAndParentheses() {
        check("c17", """
                #define A (-1) // expect: constant saying `(-1)`
                #define B 0xFFu /* mask */ // expect: constant
                #define C 1e-9 // expect: constant
                #define D = 5; // expect: stray-punctuation saying `= 5;`
                #define E(x) 1
                #define F "1"
                #define G
                #define H ;
                #define I (1) + (2)
                """);
    }

    @Test
    void keepsAMacroThatThePreprocessorNeeds() {
        checkFix("c++17", "constexpr", "#define N 4\nint a[N];", "constexpr auto N = 4;\nint a[N];");
        checkNoFix("c++17", "#define N 4\n#if N > 2\nint a[N];\n#endif");
        checkNoFix("c++17", "#define N 4\n#include \"table.h\"\nint a[N];");
        checkNoFix("c17", "#define PI 3.14\ndouble d = PI;");
    }
}
