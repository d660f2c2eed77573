package dev.cgloss.topics.classes;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ConstMemberTest extends TopicTest {
    @Test
    void seesArraysAndUnknownTypes() {
        check("c++17", """
                struct S {
                  const int table[2]; // expect: no-assignment
                  const int &ref;
                  const QString name; // expect: no-assignment
                };
                """);
    }

    @Test
    void acceptsADefaultOrADelegation() {
        check("c++17", """
                struct S {
                  const int a = 1; // expect: no-assignment
                  const int b; // expect: no-assignment
                  S(int x) : b(x) {}
                  S() : S(1) {}
                };
                """);
    }
}
