package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class StdOptionalTest extends TopicTest {
    @Test
    void worksWithUnknownAndDependentTypes() {
        check("c++17", """
                std::optional<User> find_user(int id); // expect: result saying `User`
                template <class T> auto first(T *p) -> std::optional<T>; // expect: result
                void f(const std::optional<Path> &path) { // expect: object saying `Path`
                  path->print(); // expect: unchecked
                  find_user(1).value(); // expect: value
                  std::optional<int> later; // expect: object
                  if (later) use(*later); // expect: unchecked
                  bool optional = true;
                }
                """);
    }
}
