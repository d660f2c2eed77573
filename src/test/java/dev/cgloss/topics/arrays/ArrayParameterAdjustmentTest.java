package dev.cgloss.topics.arrays;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ArrayParameterAdjustmentTest extends TopicTest {
    @Test
    void readsEveryFormThatCAllows() {
        check("c17", """
                void a(int n, double v[n]); // expect: bounded saying `double[n]`
                void b(int v[const 3]); // expect: bounded saying `int *const`
                void c(int[]); // expect: unbounded saying This parameter
                void d(int v[static 3]);
                int e(v) char v[]; { return 0; } // expect: unbounded
                void f(item_t items[]); // expect: unbounded saying `item_t *`
                """);
    }

    @Test
    void aLambdaAdjustsItsParametersToo() {
        check("c++17", "auto f = [](int v[]) {}; // expect: unbounded");
    }

    @Test
    void anUnknownNameWithASubscriptMayBeAValue() {
        check("c++17", "Shape s(sides[0]);");
    }

    @Test
    void namesATagThatIsDeclaredOutOfSight() {
        check("c17", "void join(struct set sets[]) {} // expect: unbounded saying `struct set *`");
    }
}
