package dev.cgloss.topics.templates;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ConstevalFunctionTest extends TopicTest {
    @Test
    void checksOnlyTheCallsThatMustBeConstant() {
        check("c++23", """
                consteval int twice(int n) { return 2 * n; } // expect: declaration
                consteval int four(int n) { return twice(twice(n)); } // expect: declaration
                constexpr int either(int n) { if consteval { return twice(n); } return 0; }
                template <class T> constexpr int late(int n) { return twice(n); }
                int f(int n) {
                  const int fixed = 2;
                  twice(fixed);
                  twice(UNKNOWN);
                  decltype(twice(n)) unevaluated = 0;
                  return twice(n + 1); // expect: run-time-argument saying `n` is not
                }
                """);
    }

    @Test
    void checksAConstructorsArguments() {
        check("c++20", """
                struct Port { consteval Port(int) {} }; // expect: declaration saying constructor
                void f(int n) {
                  Port port(n); // expect: run-time-argument
                }
                """);
    }
}
