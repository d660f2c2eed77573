package dev.cgloss.topics.classes;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ConstructorExceptionTest extends TopicTest {
    @Test
    void needsNoClass() {
        check("c++17", """
                Foo::Foo(int n) { if (n < 0) throw Bad(n); } // expect: throws saying `~Foo` does not run
                """);
    }

    @Test
    void seesNoLeakWhereSomethingMayRelease() {
        check("c++17", """
                struct S {
                  int *p;
                  S(int n) : p(new int) { if (n) { delete p; throw n; } } // expect: throws
                  S(char c) { if (c) throw c; p = new int; } // expect: throws
                  S(long n) { p = new int; if (n) throw n; } // expect: leaks saying `p`
                  S() : p() { auto later = [] { throw 1; }; }
                };
                """);
    }
}
