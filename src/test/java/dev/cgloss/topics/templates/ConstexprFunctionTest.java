package dev.cgloss.topics.templates;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ConstexprFunctionTest extends TopicTest {
    @Test
    void tellsTheKindsOfFunctionApart() {
        check("c++20", """
                struct Meters {
                  constexpr Meters(); // expect: simple saying constructor `Meters`
                  constexpr ~Meters(); // expect: simple saying destructor
                  constexpr operator int() const; // expect: simple saying ordinary function
                  static constexpr unsigned zero(); // expect: simple saying ordinary function
                  consteval int exact();
                };
                constexpr int (*pointer)(int) = nullptr;
                """);
    }

    @Test
    void allowsWhatMakesNoCodeInCpp11() {
        check("c++11", """
                template <class T> constexpr T half(T n) { // expect: simple
                  static_assert(sizeof(T) > 1, "");
                  using Same = T;
                  typedef T Also;
                  return n / 2;
                }
                constexpr int sign(int n) { // expect: statements saying line 8
                  if (n < 0) return -1;
                  return 1;
                }
                """);
    }
}
