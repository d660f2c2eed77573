package dev.cgloss.topics.initialization;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class BraceElisionTest extends TopicTest {
    @Test
    void hidesTheInsideOfStdArray() {
        check("c++17", """
                std::array<int, 2> a{1, 2}; // expect: usual saying `[0] = 1` and `[1] = 2`
                std::array<int, 2> b{{1, 2}};
                Unseen c[2] = {1, 2};
                """);
    }

    @Test
    void addsBracesAtEveryLevel() {
        String types = "struct s { int v[2]; char c; };\n";
        checkFix(
                "c11",
                "inner-braces",
                types + "struct s a[] = {1, 2, 3, 4};",
                types + "struct s a[] = {{{1, 2}, 3}, {{4}}};");
    }
}
