package dev.cgloss.topics.classes;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class DefaultMemberInitializerTest extends TopicTest {
    @Test
    void readsASectionWithoutItsClass() {
        check("c++17", """
                private:
                  QString title = "none"; // expect: default saying an object of its class
                  static constexpr int limit = 3;
                """);
    }

    @Test
    void findsEachDeclaratorOfATemplate() {
        check("c++17", """
                template <class T> struct Range {
                  T low{}, // expect: default saying `low`
                    middle,
                    high = T(1); // expect: default saying `T(1)`
                };
                """);
    }
}
