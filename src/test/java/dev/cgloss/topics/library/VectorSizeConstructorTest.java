package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class VectorSizeConstructorTest extends TopicTest {
    @Test
    void readsFragmentsWhoseNamesAreUnknown() {
        check("c++17", """
                vector<int> dist(n); // expect: count saying `n`
                vector<Node> nodes(graph.size() + 1); // expect: count
                vector<vector<int>> grid(rows, vector<int>(cols, -1)); // expect: copies saying `-1`
                vector<bool> seen(total, false); // expect: copies
                vector<int> copy(numbers);
                vector<int> part(numbers.begin(), numbers.end());
                solve(dist);
                """);
    }

    @Test
    void findsMembersAndTemporaries() {
        check("c++17", """
                std::vector<int> load(Config);
                template <class T> struct Ring {
                  std::vector<T> slots;
                  Ring(int n) : slots(n) {} // expect: count saying `slots`
                };
                auto *heap = new std::vector<char>(64); // expect: count
                auto ones = std::vector<int>(3, 1); // expect: copies
                std::vector<int> pooled(3, std::allocator<int>()); // expect: count
                """);
    }

    @Test
    void reservesInstead() {
        checkFix(
                "c++17",
                "reserve",
                "void f(int n) { std::vector<int> v(n); while (n--) v.push_back(n); }",
                "void f(int n) { std::vector<int> v; v.reserve(n); while (n--) v.push_back(n); }");
    }

    @Test
    void takesConstantsForCounts() {
        check("c++17", """
                void f() {
                  std::vector<int> best(limit + 1, INF); // expect: copies
                  std::vector<int> cells(MAX_CELLS); // expect: count
                  std::vector<int> part(it1, it2);
                }
                """);
    }
}
