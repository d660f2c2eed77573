package dev.cgloss.topics.preprocessor;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class MacroArgumentCommasTest extends TopicTest {

    @Test
    void knowsEveryKindOfBracketAndAssert() {
        check("c++17", """
                #include <cassert>
                #define RUN(x) x
                void f(int a, int b) {
                  assert(std::is_same<int, int>::value); // expect: too-many saying `is_same<int, int>`
                  RUN([a, b] { return a < b; }()); // expect: too-many saying `[a, b]`
                  RUN(Map<int, Pair<int, int>> m); // expect: too-many saying gets 3
                  RUN(a, b);
                }
                """);
    }

    @Test
    void doesNotTakeComparisonsOrAWholeVariadicPartForASplit() {
        check("c++17", """
                #define EITHER(a, b) ((a) || (b))
                #define ALL(...) __VA_ARGS__
                #define HEAD(a, ...) a
                #define IGNORE(x)
                bool b = EITHER(i < j, k > l);
                int c[] = ALL({1, 2});
                IGNORE(EITHER({1, 2}, 3))
                auto d = HEAD(1, Pair<int, int>{});
                auto e = HEAD(Pair<int, int>{}); // expect: split saying `Pair<int`
                """);
    }

    @Test
    void doesNotParenthesizeAType() {
        checkNoFix("c++17", "#define DECLARE(type, name) type name\nDECLARE(Map<int, int>, m);");
    }
}
