package dev.cgloss.topics.initialization;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ArrayNewInitializationTest extends TopicTest {
    @Test
    void seesThroughTypedefsAndUnknownTypes() {
        check("c++17", """
                typedef int Row[4];
                void f(int n) {
                  int *a = new Row; // expect: indeterminate
                  auto b = new int[n][4](); // expect: empty-parentheses saying as zero
                  auto c = new char *[n]{}; // expect: empty-braces saying null pointer
                  auto d = new std::string[n]; // expect: constructed
                  auto e = new Widget[n]; // expect: unknown-element
                  auto g = new int[n]{1, 2}; // expect: listed saying in order
                  auto h = new int[]{1, 2}; // expect: listed
                  auto i = new (int (*)[4]);
                }
                """);
    }
}
