package dev.cgloss.topics.preprocessor;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class DoWhileZeroTest extends TopicTest {

    @Test
    void pairsEachWhileWithItsDo() {
        check("c++17", """
                #define A(x) do { while (x) { do x--; while (x > 5); } } while (false) // expect: wrapper saying (false)
                #define B(x) do { while (0) {} } while (x)
                #define C(x) while (0) log(x)
                #define D(x) do f(x); while (0) // expect: wrapper
                #define E "do {} while (0)"
                void f() { do {} while (0); }
                """);
    }
}
