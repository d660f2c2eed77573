package dev.cgloss.topics.arrays;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class DefaultArgumentTest extends TopicTest {
    @Test
    void defaultsMayBeAddedByLaterDeclarations() {
        check("c++17", """
                void f(int a, int b = 2); // expect: declared
                void f(int a = 1, int b); // expect: declared
                void g() { void f(int a, int b = 5); } // expect: declared
                template <class... Ts> void h(int n = 0, Ts... rest); // expect: declared
                void k(Left l = {}); // expect: declared
                void k(Right r = {}); // expect: declared
                auto lambda = [](int n = 3) { return n; }; // expect: declared
                """);
    }

    @Test
    void aCallIsToldWhatItGets() {
        check("c++17", """
                struct Pen { void draw(int x, int width = 1, char ink = 'k'); }; // expect: declared
                void Pen::draw(int x, int width = 1, char ink) {} // expect: repeated
                void f(Pen pen) {
                  pen.draw(0); // expect: used saying `1` and `'k'`
                  pen.draw(0, 2, 'r');
                }
                """);
    }

    @Test
    void theRepeatIsRemoved() {
        checkFix("c++17", "remove", "void f(int n = 1); void f(int n = 1) {}", "void f(int n = 1); void f(int n) {}");
    }
}
