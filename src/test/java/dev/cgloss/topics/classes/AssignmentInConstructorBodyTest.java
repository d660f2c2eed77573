package dev.cgloss.topics.classes;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class AssignmentInConstructorBodyTest extends TopicTest {
    @Test
    void hedgesWithoutTheClass() {
        check("c++17", """
                Person::Person(string n, int a) {
                  name = n; // expect: unseen saying `Person`
                  this->age = a; // expect: unseen saying `age`
                  a = 3;
                }
                """);
    }

    @Test
    void passesOverWhatTheListCouldNotDo() {
        check("c++17", """
                int made;
                struct S {
                  int a, b, c;
                  static int count;
                  S(int x) : a(1) {
                    a = x;
                    if (x) b = 1;
                    b = 2;
                    c = c + 1;
                    count = 1;
                    made = 1;
                  }
                  S() : S(1) { a = 2; }
                };
                """);
    }

    @Test
    void keepsTheListInOrder() {
        checkFix("c++17", "move-to-list", """
                struct S { int a, b; S(int x) : b(1) { a = x; } };
                """, """
                struct S { int a, b; S(int x) : a(x), b(1) {  } };
                """);
    }

    @Test
    void doesNotMoveAValuePastAStatement() {
        checkNoFix("c++17", """
                struct S { int a; S(int x) { ++x; a = x; } };
                """);
    }
}
