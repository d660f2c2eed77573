package dev.cgloss.topics.arrays;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class AddressOfArrayTest extends TopicTest {
    @Test
    void needsARealArray() {
        check("c++17", """
                struct S { char tag[4]; };
                char (S::*member)[4] = &S::tag;
                void f(S *s, int given[3]) {
                  scanf("%s", &s->tag); // expect: address saying `char (*)[4]`
                  auto end = (&s->tag)[1]; // expect: end
                  auto a = &given;
                  auto b = &unknown;
                }
                """);
    }
}
