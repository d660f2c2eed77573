package dev.cgloss.topics.templates;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class FoldExpressionTest extends TopicTest {
    @Test
    void showsTheGrouping() {
        check("c++17", """
                template <class... T> void f(T... n) {
                  (... - n); // expect: unary saying `(n₁ - n₂) - n₃`. For none it does not compile
                  (n && ...); // expect: unary saying `n₁ && (n₂ && n₃)`. For none it is `true`
                  (g(n), ...); // expect: unary saying `g(n₁), g(n₂), g(n₃)`
                  (std::cout << ... << n); // expect: binary saying `(std::cout << n₁) << n₂`
                  (n * ... * 1); // expect: binary saying `n₁ * (n₂ * 1)`
                  (sizeof(T) + ...); // expect: unary saying sizeof(T₁)
                  (std::is_integral_v<T> || ...); // expect: unary saying is_integral_v<T₁>
                  (T::value + ... + 0); // expect: binary saying T₁::value
                }
                """);
    }

    @Test
    void doesNotGuessWhichUnknownNameIsThePack() {
        check("c++17", """
                int a = (xs + ...); // expect: unary saying xs₁
                int b = (start + ... + xs); // expect: in-outline
                """);
    }

    @Test
    void isFoundInAMacro() {
        check("c++17", """
                #define SUM(p) (p + ...)
                template <int... N> int total = SUM(N); // expect: in-outline
                """);
    }
}
