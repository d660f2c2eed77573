package dev.cgloss.topics.initialization;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class PlacementNewTest extends TopicTest {
    @Test
    void tellsAnAddressFromOtherArguments() {
        check("c++17", """
                struct Pool {};
                struct Node { static void *operator new(std::size_t, Pool *); };
                void f(char *raw, Pool *pool, Arena *arena) {
                  new (raw + 8) int[2]; // expect: address saying `raw + 8`
                  new (pool) Node; // expect: own-operator
                  new (__FILE__, 3) Widget; // expect: own-operator
                  new (arena) Widget(1); // expect: unknown-place
                  new (buffer) Widget; // expect: unknown-place
                  new (std::nothrow) Widget;
                  new (nothrow) int;
                  new (std::align_val_t(64)) int;
                  new (int)(3);
                }
                """);
    }
}
