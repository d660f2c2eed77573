package dev.cgloss.topics.classes;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ShadowedMemberTest extends TopicTest {
    @Test
    void takesTheListForEvidence() {
        check("c++17", """
                Foo::Foo() : count(0) {
                  int count = 1; // expect: in-constructor
                  int other = 2;
                }
                """);
    }

    @Test
    void looksAtBasesButNotAtStaticFunctionsOrFriends() {
        check("c++17", """
                struct B { int n; };
                struct D : B {
                  void f() { for (int n = 0; n < 2; ++n) {} } // expect: local
                  static void g() { int n = 0; }
                  friend void h(D) { int n = 0; }
                  void k() { struct Local { int n; }; }
                };
                """);
    }
}
