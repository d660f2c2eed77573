package dev.cgloss.topics.arrays;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ArrayToPointerDecayTest extends TopicTest {
    @Test
    void followsDeductionAndReferences() {
        check("c++17", """
                template <class T> void copied(T value);
                template <class T> void bound(T &value);
                struct S { int cells[2][3]; };
                void f(S s, int (&row)[3], int given[3]) {
                  copied(row); // expect: argument saying `int[3]`
                  bound(row);
                  auto p = s.cells; // expect: value saying `int (*)[3]`
                  auto &r = s.cells;
                  for (int n : row) {}
                  copied(given);
                  unknown(row);
                  int n = s.cells[1][2] + sizeof *row;
                }
                """);
    }

    @Test
    void anyOverloadWillDoIfNoneTakesAReference() {
        check("c++17", """
                void put(const int *values, Left how);
                void put(const int *values, Right how);
                int data[3];
                void f() { put(data, unknown); } // expect: argument
                """);
    }

    @Test
    void aConstructorMayTakeThePointer() {
        check("c++17", """
                struct Text { Text(const char *); };
                struct Fixed { Fixed(const char (&)[4]); };
                char word[4];
                Text text = word; // expect: value
                Fixed fixed = word;
                """);
    }

    @Test
    void inCOnlyAMacroCouldKeepTheArrayWhole() {
        check("c17", """
                int data[3];
                send(data); // expect: argument
                int n = ARRAY_SIZE(data);
                """);
    }

    @Test
    void claimsNoLengthForTheNameOfTheFunction() {
        check("c17", "void report(void) { puts(__func__); }");
        check("c++17", "const char *report() { return __PRETTY_FUNCTION__ + 1; }");
    }
}
