package dev.cgloss.topics.arrays;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class SubscriptCommutesTest extends TopicTest {
    @Test
    void needsAnIntegerOutsideTheBrackets() {
        check("c++17", """
                int f(int *p, int i, Map names) {
                  i[p] = 1; // expect: swapped saying element `i` of `p`
                  names["key"] = 2;
                  i[unknown] = 3;
                  return 0[unknown]; // expect: swapped
                }
                """);
    }

    @Test
    void theSwapKeepsThePrecedence() {
        checkFix("c17", "swap", "int f(int *p) { return (1 + 1)[p + 1]; }", "int f(int *p) { return (p + 1)[1 + 1]; }");
    }
}
