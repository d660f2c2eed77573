package dev.cgloss.topics.arrays;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class BracedListToPointerTest extends TopicTest {
    @Test
    void readsBracesThatCDoesNotAllow() {
        check("c17", """
                int sum(int values[], int count);
                struct { int n; } fine = {1};
                void f(int *p) {
                  p = {1, 2}; // expect: list
                  sum({1, 2, 3}, 3); // expect: list saying `sum` takes
                }
                """);
        checkFix(
                "c17",
                "compound-literal",
                "void g(int *); void f(void) { g({1, 2}); }",
                "void g(int *); void f(void) { g((int[]){1, 2}); }");
    }

    @Test
    void findsThePointerWhereverItIs() {
        check("c++17", """
                struct Chart { Chart(int *points); };
                void either(int *p);
                void either(const int (&a)[2]);
                int *f(int *p) {
                  int *rows[] = {{1, 2}}; // expect: list saying `rows[0]` is
                  p = {1, 2, 3}; // expect: list saying not 3 values
                  Item *items = {a, b}; // expect: list saying `Item *`
                  Chart chart({1, 2}); // expect: list saying `Chart` takes
                  either({1, 2});
                  unknown({1, 2});
                  return {4, 5}; // expect: list saying `f` returns
                }
                """);
    }

    @Test
    void theLastStarBecomesBrackets() {
        checkFix("c17", "declare-array", "char **names = {\"a\", \"b\"};", "char *names[] = {\"a\", \"b\"};");
        checkFix("c17", "declare-array", "int* p = {1, 2};", "int p[] = {1, 2};");
    }
}
