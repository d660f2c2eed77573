package dev.cgloss.topics.classes;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ResetByAssignmentTest extends TopicTest {
    @Test
    void worksWithUnknownClasses() {
        check("c++17", """
                void Foo::clear(Config &config) {
                  *this = Foo(); // expect: temporary
                  config = Config(); // expect: temporary
                  config = load();
                  state = State{}; // expect: temporary
                }
                """);
    }

    @Test
    void leavesScalarsAlone() {
        check("c++17", """
                void f(int n, int *p) { n = {}; n = int(); p = {}; }
                """);
    }
}
