package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class StructuredBindingTest extends TopicTest {
    @Test
    void saysWhoseParts() {
        check("c++17", """
                void f(std::map<int, int> &ages, std::tuple<int, int, int> date) {
                  for (auto [id, age] : ages) {} // expect: binding saying copy of each element of `ages`
                  for (const auto &[id, age] : unseen) {} // expect: binding saying not of a copy
                  auto [at, added] = ages.insert({1, 2}); // expect: binding saying initialized from
                  auto [year, month] = date; // expect: wrong-count saying 3 parts
                  auto [y, m, d] = date; // expect: binding saying hidden copy of `date`
                  if (auto [value, ok] = parse(); ok) {} // expect: binding
                }
                """);
    }

    @Test
    void leavesTheCountToATupleLikeClass() {
        check("c++17", """
                struct Packed { int bits; };
                template <> struct std::tuple_size<Packed> { static const int value = 2; };
                void f(Packed p) { auto [low, high] = p; } // expect: binding
                """);
    }

    @Test
    void doesNotMiscountDeducedTuples() {
        check("c++17", """
                void f(int n) {
                  std::pair two(n, unseen);
                  auto [a, b] = two; // expect: binding
                  std::tuple three{n, 2.0, unseen};
                  auto [c, d, e] = three; // expect: binding
                  auto [g, h, i] = std::tuple_cat(std::make_tuple(1), std::make_pair(2, 3)); // expect: binding
                  auto [j, k] = std::tuple(std::make_pair(1, 2)); // expect: binding
                  auto [l, m] = std::tuple{std::make_tuple(1, 2)}; // expect: binding
                  auto [low, high] = std::minmax({1, 2, 3}); // expect: binding
                  auto [quotient, rest] = std::div(7, 2); // expect: binding
                }
                """);
    }
}
