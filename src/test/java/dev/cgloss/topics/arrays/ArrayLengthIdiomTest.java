package dev.cgloss.topics.arrays;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ArrayLengthIdiomTest extends TopicTest {
    @Test
    void worksThroughMacrosAndOnUnknownElements() {
        check("c17", """
                #define COUNT(a) (sizeof(a) / sizeof((a)[0]))
                entry_t table[6];
                char bytes[16];
                int a = COUNT(table); // expect: counted saying is 6
                int b = (int)sizeof table / (int)sizeof(*table); // expect: counted
                int c = sizeof(elsewhere) / sizeof(elsewhere[0]); // expect: unseen
                int d = sizeof bytes / sizeof(int);
                int e = sizeof(total) / sizeof(each);
                """);
    }

    @Test
    void aContainerIsNotAnArray() {
        check("c++17", """
                struct List { int &operator[](int); } list;
                int n = sizeof list / sizeof list[0];
                """);
    }
}
