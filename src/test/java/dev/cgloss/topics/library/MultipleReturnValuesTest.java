package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class MultipleReturnValuesTest extends TopicTest {
    @Test
    void needsAResultByValue() {
        check("c++17", """
                using Found = std::pair<Node *, bool>;
                Found find(int key); // expect: pair
                auto bounds() { return std::make_pair(1, 2); } // expect: pair
                template <class T> auto split(T) -> std::tuple<T, T>; // expect: tuple
                const std::pair<int, int> &stored();
                std::pair<int, int> (*pointer)();
                std::vector<std::pair<int, int>> all();
                void f() {
                  std::pair<int, int> local(a, b);
                  std::cin.tie(nullptr);
                  std::tie(x, y) = bounds(); // expect: unpack saying `x` and `y`
                }
                """);
    }
}
