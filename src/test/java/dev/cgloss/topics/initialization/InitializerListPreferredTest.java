package dev.cgloss.topics.initialization;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class InitializerListPreferredTest extends TopicTest {
    @Test
    void needsARivalThatCouldBeMeant() {
        check("c++17", """
                void f(int n, std::vector<int> other) {
                  std::vector<int> a{n}; // expect: count saying 1 element for
                  auto b = std::vector<int>{5, 0}; // expect: count saying `5` would be the number of copies of `0`
                  std::vector<int> c{1, 2, 3}, d{}, e{other};
                  std::vector<std::string> g{10}, h{"a", "b"};
                  std::vector<double> i{0.5, 1.5};
                  std::string j{'a', 'b'};
                }
                """);
    }

    @Test
    void theEqualsSignGoesWithTheBraces() {
        checkFix("c++17", "parentheses", """
                std::vector<int> v = {10, 2};
                """, """
                std::vector<int> v(10, 2);
                """);
    }

    @Test
    void speaksOfAnUnseenCountButNotOfRows() {
        check("c++17", """
                vector<int> counts{n, 0}; // expect: count saying `n` would be the number of copies of `0`
                vector<int> range{first, last};
                vector<vector<int>> rows{{1, 2}, {3, 4}};
                """);
    }
}
