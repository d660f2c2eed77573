package dev.cgloss.topics.arrays;

import dev.cgloss.source.Target;
import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class SizeofArrayParameterTest extends TopicTest {
    @Test
    void givesThePointerSizeOfTheTarget() {
        check("c17", Target.parse("i386-linux"), """
                #define COUNT(a) (sizeof(a) / sizeof(*(a)))
                int f(item_t items[], int grid[2][3], int *plain) {
                  int n = COUNT(items); // expect: length saying 4 bytes
                  n += sizeof(grid); // expect: size saying `int (*)[3]`
                  return n + sizeof grid[0] + sizeof plain;
                }
                """);
    }

    @Test
    void aReferenceKeepsItsSize() {
        check("c++17", "int f(int (&a)[3]) { return sizeof a; }");
    }
}
