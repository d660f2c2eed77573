package dev.cgloss.topics.templates;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ConstexprVariableTest extends TopicTest {
    @Test
    void namesWhatIsNotConstant() {
        check("c++17", """
                int read();
                struct Point { int x, y; };
                void f(int n) {
                  int plain = 1;
                  const int late = read();
                  constexpr int a = read(); // expect: not-constant saying `read()` is a call
                  constexpr int b = plain + 1; // expect: not-constant saying `plain` is a variable
                  constexpr int c = late; // expect: not-constant saying at run time
                  constexpr int d[] = {1, n}; // expect: not-constant saying parameter
                  constexpr Point e{n, 1}; // expect: not-constant
                  constexpr auto g = sizeof(n) * 2; // expect: constant saying `8`
                }
                """);
    }

    @Test
    void claimsNoFaultThatItCannotSee() {
        check("c++20", """
                int global;
                struct Tag { constexpr Tag(const int &) {} };
                constexpr const int &reference = global; // expect: constant
                constexpr int *address = &global; // expect: constant
                constexpr Tag tag(global); // expect: constant
                constexpr int unknown = lookup(LIMIT); // expect: constant
                template <class T> void f(T t) { constexpr int n = t; } // expect: constant
                template <class T> concept Small = sizeof(T) < 4;
                constinit int counter = 0;
                """);
    }

    @Test
    void aStaticMembersDefinitionNeedsNoValue() {
        check("c++14", """
                struct A { static constexpr int n = 1; }; // expect: constant
                constexpr int A::n; // expect: constant
                """);
    }

    @Test
    void checksATemplateWhereNothingDependsOnItsArguments() {
        check("c++17", """
                template <class T> void f(int n) {
                  constexpr int copy = n; // expect: not-constant
                }
                """);
    }

    @Test
    void givesNoValueThatRestsOnAConditionItCannotEvaluate() {
        check("c++23", """
    constexpr int when() { if consteval { return 1; } else { return 2; } }
    constexpr int asks() { if (std::is_constant_evaluated()) return 1; return 2; }
    constexpr int capped(int n) { if (n > LIMIT) return 1; return 2; }
    constexpr int twice(int n) { return 2 * capped(n); }
    constexpr int steps(int n) { if (n == 0) return 0; return 1 + steps(n - 1); }
    constexpr int a = when(); // expect: constant saying has to be known
    constexpr int b = asks(); // expect: constant saying has to be known
    constexpr int c = twice(9); // expect: constant saying has to be known
    constexpr int d = steps(3); // expect: constant saying it is `3`
    """);
    }
}
