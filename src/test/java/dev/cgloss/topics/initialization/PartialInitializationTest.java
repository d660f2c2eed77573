package dev.cgloss.topics.initialization;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class PartialInitializationTest extends TopicTest {
    @Test
    void namesWhatIsLeftOut() {
        check("c11", """
                int holes[6] = {[2] = 1, [4] = 1}; // expect: some saying `[0] … [1]`, `[3]` and `[5]`
                int grid[2][2] = {1, 2, 3}; // expect: some saying `[1][1]`
                struct r { u8 a; u8 b; u8 c; } r = {1, 2}; // expect: some saying `c`
                struct f { int n; char tail[]; } f = {1};
                struct { int a, b; } untagged = {1}; // expect: some saying `b`
                int all[4] = {[0 ... 3] = 1};
                int cut[9] = {1, 2, ...};
                char text[9] = {"ab"};
                """);
    }

    @Test
    void knowsWhatCppDoesWithTheRest() {
        check("c++17", """
                struct A { int a; int b = 2; } a{1}; // expect: some saying default member initializer
                struct B { int a; std::string s; } b{1}; // expect: some saying as if by
                std::array<int, 4> c{1, 2}; // expect: some saying `[2] … [3]`
                template <int... N> void f() { int d[9] = {N...}; }
                """);
    }
}
