package dev.cgloss.topics.classes;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class MemberInitializerListTest extends TopicTest {
    @Test
    void needsNoClass() {
        check("c++17", """
                Foo::Foo(int a, QObject *p) : QObject(p), m_a(a) {} // expect: members saying `QObject` and `m_a`
                """);
    }

    @Test
    void readsALoneConstructor() {
        check("c++17", """
                Foo(int size) : size(size) {} // expect: same-name saying `size(size)`
                """);
    }

    @Test
    void leavesDelegationToItsOwnTopic() {
        check("c++17", """
                Foo::Foo() : Foo(1) {}
                """);
    }

    @Test
    void knowsTheMembersOfAnAnonymousUnion() {
        check("c++17", """
                struct V { union { int i; float f; }; V() : i(0) {} }; // expect: members
                """);
    }
}
