package dev.cgloss.topics.classes;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class DelegatingConstructorTest extends TopicTest {
    @Test
    void needsNoClass() {
        check("c++17", """
                Foo::Foo() : Foo(1, 2) {} // expect: delegates saying another constructor of `Foo`
                """);
    }

    @Test
    void seesThroughAnAlias() {
        check("c++17", """
                struct S { using Self = S; S(int); S() : Self(1) {} }; // expect: delegates saying `S(int)`
                """);
    }

    @Test
    void aBaseOfTheSameNameIsNoDelegation() {
        check("c++17", """
                namespace old { struct S { S(int); }; }
                struct S : old::S { S() : old::S(1) {} };
                template <int N> struct T : T<N - 1> { T() : T<N - 1>() {} };
                """);
    }
}
