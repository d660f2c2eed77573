package dev.cgloss.topics.classes;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ConversionOperatorTest extends TopicTest {
    @Test
    void needsNoClass() {
        check("c++17", """
                Foo::operator int() const { return 1; } // expect: defined saying `operator int`
                """);
    }

    @Test
    void findsAssignmentsOperandsAndConditions() {
        check("c++17", """
                struct N { operator int() const; bool operator==(int) const; }; // expect: implicit
                struct B { explicit operator bool() const; }; // expect: explicit
                void f(N n, B b, int i) {
                  i = n; // expect: called saying `operator int`
                  i += n; // expect: called
                  if (!b) return; // expect: called
                  n == 1;
                  N copy = n;
                }
                """);
    }

    @Test
    void blamesAConstThatIsTheOnlyDifference() {
        check("c++17", """
                struct S { operator const int() const; operator int() const; }; // expect: implicit
                int f(S s) { return s; } // expect: ambiguous saying a `const` on the result
                """);
    }
}
