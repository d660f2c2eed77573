package dev.cgloss.topics.literals;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class FloatingLiteralTypeTest extends TopicTest {

    @Test
    void saysWhatTheFloatHolds() {
        check("c17", """
                typedef float real;
                void set(real);
                struct v { float x; } v = {0.25}; // expect: narrowed saying exactly
                void f(void) { set(-0.1); } // expect: narrowed saying 0.1000000015…
                """);
    }

    @Test
    void callsAComparisonHopelessOnlyIfItIs() {
        check("c++17", """
                bool f(float x, double d) {
                  x *= 1.5; // expect: mixed saying `x`
                  if (x == 0.5) return 1; // expect: mixed
                  if (x < 0.7) return 1; // expect: mixed
                  if (0.7 != x) return 1; // expect: never-equal
                  x = d * 0.5;
                  return d == 0.7 || unknown == 0.7;
                }
                """);
    }

    @Test
    void followsAMacroButDoesNotEditIt() {
        String code = "#define PI 3.14159\nfloat f(float r) { return PI * r; }";
        check("c17", code + " // expect: mixed saying `PI`");
        checkNoFix("c17", code);
    }

    @Test
    void findsTheFloatInAListAndPastAnUnknownOperand() {
        check("c++17", """
                std::vector<float> a = {0.1, 0.2}; // expect: narrowed
                std::vector<float> b{0.1}; // expect: narrowed
                std::vector<double> c = {0.1};
                """);
        check("c17", "float celsius = (reading - 32) * 5.0 / 9; // expect: computed");
    }
}
