package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class AllocatorRebindTest extends TopicTest {
    @Test
    void needsAClassWithoutItsOwnRebind() {
        check("c++17", """
                template <class T> class Tracking : public std::allocator<T> {}; // expect: inherited
                struct Bytes : std::allocator<char> {}; // expect: inherited
                template <class T> struct Good : std::allocator<T> {
                  template <class U> struct rebind { typedef Good<U> other; };
                };
                """);
    }

    @Test
    void isNoConcernSinceCpp20() {
        check("c++20", """
                template <class T> struct Tracking : std::allocator<T> {};
                """);
    }
}
