package dev.cgloss.topics.arrays;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class DeclaratorBindingTest extends TopicTest {
    @Test
    void onlyASpacedStarIsAPitfall() {
        check("c++17", """
                Node* head, tail; // expect: misleading saying `tail` has type `Node`
                int * a, b; // expect: misleading
                int *c, d; // expect: mixed
                int e, (*f)[2]; // expect: mixed
                int* g, *h;
                int i, j[2];
                """);
    }

    @Test
    void bothReadingsHaveAFix() {
        checkFix("c17", "star-each", "int** a, b, c;", "int** a, **b, **c;");
        checkFix("c17", "split", "static int* a, b, c;", "static int* a; static int b, c;");
    }
}
