package dev.cgloss.topics.layout;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class AnonymousStructOrUnionTest extends TopicTest {
    @Test
    void nestedOnesLendTheirMembersToTheNamedRecord() {
        check("c11", """
                typedef struct {
                  union { // expect: union saying `x`, `y` and `v` can be used directly on an object of `vec`
                    struct { float x, y; }; // expect: struct saying `vec`
                    real v[2];
                  };
                  enum { A, B };
                } vec;
                """);
    }

    @Test
    void listsNoMembersWhereSomeAreLeftOut() {
        check("c++17", """
                template <class T> class Maybe {
                  union { // expect: union saying so its members
                    T value;
                    ...
                  };
                };
                """);
    }
}
