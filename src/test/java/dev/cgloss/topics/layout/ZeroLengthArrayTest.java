package dev.cgloss.topics.layout;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ZeroLengthArrayTest extends TopicTest {
    @Test
    void findsAZeroHoweverItIsWritten() {
        check("c++17", """
                constexpr int extra = 4 - sizeof(int);
                typedef char none[0]; // expect: elsewhere
                struct S {
                  none start; // expect: member
                  int grid[2][0]; // expect: elsewhere saying `int grid[2][0]`
                  QChar rest[extra]; // expect: tail saying `QChar`
                };
                template <int N> struct Buffer { char bytes[N]; };
                int *p = new int[extra];
                """);
    }

    @Test
    void aConstVariableIsNoConstantInC() {
        check("c11", "void f(void) { const int n = 0; int a[n]; }");
    }

    @Test
    void dropsTheBoundInC() {
        checkFix("c11", "flexible", "struct s { int n; char d[0]; };", "struct s { int n; char d[]; };");
        checkNoFix("c11", "struct s { char d[0]; };");
    }

    @Test
    void anElementOfAnUnseenArrayIsNoType() {
        String sizes = """
    typedef int cell;
    int n = sizeof(rows) / sizeof(rows[0]);
    int m = sizeof(grid[0][0]);
    int k = sizeof(cell[0]); // expect: elsewhere
    """;
        check("c17", sizes);
        check("c++17", sizes + "Shape square(sides[0]);");
    }
}
