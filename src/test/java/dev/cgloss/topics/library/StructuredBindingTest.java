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
}
