package dev.cgloss.topics.initialization;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class InitializerListSizeTest extends TopicTest {
    @Test
    void findsEachPlaceThatNeedsAConstant() {
        check("c++17", """
                void f(const std::initializer_list<int> &v, int n) {
                  constexpr auto size = v.size() + 1; // expect: not-constant saying `constexpr` variable
                  if constexpr (v.size() > 2) {} // expect: not-constant
                  std::array<int, std::size(v)> a; // expect: not-constant saying template argument
                  switch (n) { case v.size(): break; } // expect: not-constant
                }
                """);
    }

    @Test
    void staysQuietAtRunTime() {
        check("c++17", """
                constexpr std::initializer_list<int> fixed = {1, 2};
                constexpr int f(std::initializer_list<int> v) {
                  static_assert(fixed.size() == 2);
                  static_assert(sizeof(v.size()) > 1);
                  static_assert(true || v.size());
                  int *p = new int[v.size()];
                  const auto n = v.size();
                  return v.size();
                }
                """);
    }
}
