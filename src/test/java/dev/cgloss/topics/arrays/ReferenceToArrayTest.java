package dev.cgloss.topics.arrays;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ReferenceToArrayTest extends TopicTest {
    @Test
    void seesThroughAliasesAndAuto() {
        check("c++17", """
                using Row = int[4];
                using RowRef = Row &; // expect: alias saying `RowRef`
                void clear(Row &row); // expect: parameter saying exactly 4 elements
                template <int N> char (&counter(Item (&)[N]))[N]; // expect: result // expect: deduced saying `N`
                void f() {
                  int grid[2][3];
                  auto &all = grid; // expect: variable saying `int[2][3]`
                  for (auto &row : grid) {} // expect: variable saying `int[3]`
                  auto first = grid;
                }
                """);
    }

    @Test
    void aClassTemplatesParameterIsNotDeducedByAMethod() {
        check("c++17", "template <int N> struct S { void set(int (&a)[N]); }; // expect: variable");
    }
}
