package dev.cgloss.topics.preprocessor;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class XMacroTest extends TopicTest {

    @Test
    void followsAListThroughAnotherMacro() {
        check("c17", """
                #define FIELDS(F, ctx) F(ctx, x), F(ctx, y) // expect: parameter saying `NAME` and `SIZE`
                #define NAME(ctx, f) #f
                #define SIZE(ctx, f) sizeof(ctx.f)
                #define TABLES(ctx) char *n[] = {FIELDS(NAME, ctx)}; int s[] = {FIELDS(SIZE, ctx)};
                #define ITEMS X(a) X(b) X(c) // expect: redefined saying 3 entries
                #define ALL ITEMS
                #define X(n) n,
                enum { ALL };
                #undef X
                #define X(n) + 1
                int count = 0 ALL;
                """);
    }

    @Test
    void aMacroThatCallsItsArgumentIsNoList() {
        check("c17", """
                #define APPLY(f, x) f(x)
                #define TWICE(f) f(1); f(2)
                #define A(x) x
                #define B(x) -x
                int a = APPLY(A, 1) + APPLY(B, 2);
                void g(void) { TWICE(open); TWICE(close); }
                """);
    }
}
