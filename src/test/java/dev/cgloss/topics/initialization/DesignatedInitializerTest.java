package dev.cgloss.topics.initialization;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class DesignatedInitializerTest extends TopicTest {
    @Test
    void needsNoType() {
        check("c11", """
                static const struct file_operations fops = {
                  .owner = THIS_MODULE, // expect: named saying `.owner`
                  .limits[1].most = 4, // expect: named saying `.limits[1].most`
                  open: my_open,
                };
                """);
    }

    @Test
    void findsMembersOfAnonymousUnionsAndArguments() {
        check("c++20", """
                struct E { int kind; union { int key; }; };
                E e{.kind = 1, .key = 2}; // expect: named
                void f() { send({.port = 80}); } // expect: named
                """);
    }

    @Test
    void aMemberAfterAnIndexBelongsToTheElement() {
        check("c17", "struct p { int x; } all[2] = {[1].x = 5}; // expect: named saying member of `struct p` gets");
    }
}
