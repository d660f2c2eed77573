package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class StdFunctionTargetTest extends TopicTest {
    @Test
    void comparesOnlyWithNull() {
        check("c++17", """
                struct Bus {
                  std::vector<std::function<void(Event)>> handlers;
                  bool has(const std::function<void(Event)> &wanted, std::function<void()> *other) {
                    if (wanted == nullptr) return false;
                    other->target<void (*)()>(); // expect: target saying `*other`
                    return handlers[0] != wanted; // expect: comparison
                  }
                };
                """);
    }

    @Test
    void leavesRoomForTheReadersOwnOperator() {
        check("c++17", """
                template <class S> bool operator==(const std::function<S> &, const std::function<S> &);
                bool same(std::function<void()> a, std::function<void()> b) { return a == b; }
                """);
    }
}
