package dev.cgloss.topics.literals;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class NullPointerConstantTest extends TopicTest {

    @Test
    void findsEveryPlaceThatAsksForAPointer() {
        check("c++17", """
                struct S { int m; S *next = 0; }; // expect: zero saying `S *`
                int S::*member = 0; // expect: zero
                void take(decltype(nullptr));
                void g(char *p = 0); // expect: zero
                char *f(char *p, int n) {
                  take(0); // expect: zero saying nullptr_t
                  if (0 != p) g((char *)0); // expect: zero
                  p = p + 0; n = p[0] == 0;
                  return n ? p : 0; // expect: zero
                }
                """);
    }

    @Test
    void namesNullAsWrittenInsideAMacro() {
        String code = """
                #include <stddef.h>
                #define CHECK(x) (void)(x)
                void f(int *p) {
                  CHECK(p != NULL); // expect: macro saying `NULL`
                  CHECK(p != 0); // expect: zero saying `0`
                }
                """;
        check("c17", code);
        check("c++17", code);
    }

    @Test
    void doesNotTakeAMacrosOtherZeroForNull() {
        String code = """
                #include <stddef.h>
                #define EMPTY {0, NULL}
                struct list { int size; int *items; } list = EMPTY; // expect: macro saying `int *`
                """;
        check("c17", code);
        check("c++17", code);
    }

    @Test
    void blamesAZeroInATemplateOnlyIfAPointerIsNeeded() {
        check("c++17", """
                void wants(int, char *);
                template <class T> T twice(T n) { return n + n; }
                template <class... A> void pass(A... a) { wants(a...); }
                template <class F, class P> void call(F f, P p) { f(1, p); }
                void f() {
                  twice(0);
                  pass(0, nullptr);
                  pass(1, 0); // expect: deduced saying `pass`
                  call(wants, 0); // expect: deduced
                }
                """);
    }

    @Test
    void knowsNullButNotZeroInAFragment() {
        check("c17", """
                start(NULL); // expect: unknown-target
                start(0);
                Node *head = 0; // expect: zero saying `Node *`
                """);
    }
}
