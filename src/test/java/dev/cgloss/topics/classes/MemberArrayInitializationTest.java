package dev.cgloss.topics.classes;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class MemberArrayInitializationTest extends TopicTest {
    @Test
    void worksOutsideATemplate() {
        check("c++17", """
                template <class T, int N> struct V { T at[N]; V(); };
                template <class T, int N> V<T, N>::V() : at() {} // expect: empty saying as if with no arguments
                """);
    }

    @Test
    void innerBracesMayBeARowFromCpp20() {
        check("c++20", """
                struct M { int at[2][2]; M() : at({1, 2}) {} }; // expect: other
                """);
    }

    @Test
    void dropsTheParentheses() {
        checkFix("c++17", "braces", """
                struct R { int m[2]; R() : m({1, 2}) {} };
                """, """
                struct R { int m[2]; R() : m{1, 2} {} };
                """);
    }
}
