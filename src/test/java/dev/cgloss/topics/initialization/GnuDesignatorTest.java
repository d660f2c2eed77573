package dev.cgloss.topics.initialization;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class GnuDesignatorTest extends TopicTest {
    @Test
    void needsNoType() {
        check("c11", """
                struct file_operations fops = {
                  read: my_read, // expect: colon saying `.read = my_read`
                  .write = ready ? a : b,
                  .slots[0 ... LAST] = -1, // expect: range saying `[0 ... LAST]`
                };
                """);
    }
}
