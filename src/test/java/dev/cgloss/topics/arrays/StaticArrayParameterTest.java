package dev.cgloss.topics.arrays;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class StaticArrayParameterTest extends TopicTest {
    @Test
    void faultsOnlyACallThatCertainlyBreaksThePromise() {
        check("c17", """
                void fill(int n, int v[static n]); // expect: declared saying `n`
                void take(const int v[const static 4]); // expect: declared
                void f(int *p, int written[2]) {
                  int three[3], four[4];
                  take(three); // expect: too-short saying has 3 elements
                  take(four);
                  take(p);
                  take(written);
                  fill(1, three);
                }
                """);
    }

    @Test
    void cppDropsTheKeyword() {
        checkFix("c++17", "drop-static", "void f(int a[static 4]);", "void f(int a[4]);");
    }
}
