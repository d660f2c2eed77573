package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class VariantInPlaceTest extends TopicTest {
    @Test
    void namesTheAlternative() {
        check("c++17", """
                struct Box { Box(int, int); };
                using Shape = std::variant<int, Box>;
                void f(Shape &shape) {
                  Shape a{std::in_place_index<1>, 1, 2}; // expect: in-place saying `Box`
                  std::variant<int, Unseen> b(std::in_place_type<Unseen>, 1, 2); // expect: in-place saying `Unseen`
                  boost::variant<int, Box> c(1, 2); // expect: no-choice
                  Shape d(unknown_tag, 1, 2);
                  shape.emplace<Box>(1, 2); // expect: emplace
                  shape.emplace<int>(1);
                }
                """);
    }

    @Test
    void makesAnAggregateWithBraces() {
        checkFix(
                "c++17",
                "construct",
                "struct P { int x, y; }; std::variant<int, P> v{1, 2};",
                "struct P { int x, y; }; std::variant<int, P> v{P{1, 2}};");
    }
}
