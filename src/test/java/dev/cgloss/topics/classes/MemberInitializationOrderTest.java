package dev.cgloss.topics.classes;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class MemberInitializationOrderTest extends TopicTest {
    @Test
    void putsVirtualBasesFirst() {
        check("c++17", """
                struct A { A(int); }; struct B { B(int); };
                struct C : A, virtual B {
                  C() : A(1), B(2) {} // expect: base saying `B` is built before `A`
                  C(int) : B(1), A(2) {}
                };
                """);
    }

    @Test
    void cannotTellWithoutTheClass() {
        check("c++17", """
                Foo::Foo() : z(1), a(2) {}
                """);
    }

    @Test
    void reorders() {
        checkFix("c++17", "reorder", """
                struct S { int a, b, c; S() : c(3), a(1), b{2} {} };
                """, """
                struct S { int a, b, c; S() : a(1), b{2}, c(3) {} };
                """);
    }
}
