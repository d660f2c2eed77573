package dev.cgloss.topics.classes;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ConvertingConstructorTest extends TopicTest {
    @Test
    void findsOperandsAndElements() {
        check("c++17", """
                struct Big { Big(long); Big operator+(const Big &) const; };
                struct Huge : Big {};
                void f(Big b, Huge h) {
                  b = 4; // expect: implicit saying `Big(long)`
                  b + 1; // expect: implicit
                  Big all[] = {1}; // expect: implicit
                  Big direct(1), copy = b, sliced = h, listed = {1};
                }
                """);
    }

    @Test
    void anotherOverloadMakesItNoError() {
        check("c++17", """
                struct E { explicit E(int); }; void f(E); void f(long); void g() { f(1); }
                """);
    }
}
