package dev.cgloss.topics.expressions;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ChainedAssignmentTest extends TopicTest {
    @Test
    void showsTheGroupingWithoutKnowingTypes() {
        check("c++17", """
                head = tail = node->next = nullptr; // expect: chain saying `head = (tail = (node->next = nullptr))`
                sum += (last = read()); // expect: chain saying `sum += (last = read())`
                a = b = NULL; // expect: chain
                a = b = {}; // expect: chain
                same = a == b;
                a = (b = c) + 1;
                """);
    }

    @Test
    void aWholeNumberLosesNothing() {
        check("c11", "void f(double d, int i) { d = i = 0.0; } // expect: chain");
    }

    @Test
    void theWiderVariableGoesFirst() {
        checkFix("c11", "swap", "void f(double d, int i) { d = i = 0.5; }", "void f(double d, int i) { i = d = 0.5; }");
    }
}
