package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class VectorOfArraysTest extends TopicTest {
    @Test
    void seesThroughTypedefs() {
        check("c++17", """
                typedef float Normal[3];
                std::list<Normal> normals; // expect: elements saying `float[3]`
                std::vector<Vertex[3]> faces; // expect: elements saying `Vertex[3]`
                std::vector<int (*)[3]> rows;
                std::array<int[3], 2> fixed;
                std::unique_ptr<int[]> owner;
                """);
    }

    @Test
    void wrapsEveryDimension() {
        checkFix(
                "c++17",
                "std-array",
                "#include <array>\nstd::vector<int[2][3]> v;",
                "#include <array>\nstd::vector<std::array<std::array<int, 3>, 2>> v;");
    }
}
