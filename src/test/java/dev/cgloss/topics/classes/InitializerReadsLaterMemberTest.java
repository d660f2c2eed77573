package dev.cgloss.topics.classes;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class InitializerReadsLaterMemberTest extends TopicTest {
    @Test
    void looksAtDefaultsAndBases() {
        check("c++17", """
                struct Base { Base(int); };
                struct S : Base {
                  int area = side * side; // expect: read saying reads `side`
                  int side = 2;
                  S() : Base(this->side) {} // expect: read
                };
                """);
    }

    @Test
    void ignoresWhatIsNotReadNow() {
        check("c++17", """
                struct S {
                  int a, b;
                  static int later;
                  S(const S &o) : a(o.b), b(a) {}
                  S(int b) : a(b), b(b) {}
                  S() : a(sizeof b + later), b(0) {}
                  S(char) : a(([this] { return b; }, 1)), b(0) {}
                };
                """);
    }

    @Test
    void hedgesOnAnUnknownType() {
        check("c++17", """
                struct S { Index first; Table table; S() : first(table.begin()) {} }; // expect: uses
                """);
    }
}
