package dev.cgloss.topics.arrays;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ArrayNotAssignableTest extends TopicTest {
    @Test
    void aListCannotBeAssignedInCEither() {
        check("c17", """
                int a[3];
                if (ready) a = {1, 2, 3}; // expect: assigned
                while (busy) {}
                a[3] = {1, 2, 3}; // expect: element
                struct { int n; } made[2] = {{1}, {2}};
                """);
    }

    @Test
    void findsEachWayToTreatAnArrayAsAValue() {
        check("c++17", """
                struct S {
                  int a[3];
                  S(const S &other) : a(other.a) {} // expect: initialized
                  S(int given[3]) : a(given) {} // expect: initialized
                };
                void f(Item (&items)[2], const char *text) {
                  int grid[2][2];
                  grid[0] = grid[1]; // expect: assigned saying `int[2]`
                  grid[0] = {1, 2}; // expect: assigned
                  items = unknown; // expect: assigned
                  char copy[8] = text; // expect: initialized
                  auto joined = "a" + "b"; // expect: added
                }
                """);
    }

    @Test
    void leavesValidCodeAlone() {
        check("c++20", """
                using Row = int[3];
                struct Step {};
                void operator+=(Row &, Step);
                void f(int given[3], Row &row) {
                  Row made = Row{1, 2, 3};
                  auto [x, y, z] = row;
                  int *pointers[2](row);
                  char text[] = "abc";
                  row += Step{};
                  given++;
                }
                """);
    }

    @Test
    void offersNoCopyThatWouldOverflow() {
        checkNoFix("c17", "char s[3]; void f(void) { s = \"long\"; }");
        checkFix(
                "c17",
                "memcpy",
                "int a[3], b[3]; void f(void) { a = b; }",
                "#include <string.h>\nint a[3], b[3]; void f(void) { memcpy(a, b, sizeof b); }");
    }
}
