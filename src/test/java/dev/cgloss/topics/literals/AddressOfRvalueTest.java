package dev.cgloss.topics.literals;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class AddressOfRvalueTest extends TopicTest {

    @Test
    void knowsWhichOperatorsGiveAnLvalueInEachLanguage() {
        String code = """
                enum { RED };
                #define LIMIT 10
                void use(const void *);
                void f(int a, int b) {
                  use(&LIMIT); // expect: value saying `LIMIT`
                  use(&RED); // expect: value
                  use(&(long)a); // expect: value
                  use(&a++); // expect: value
                  use(&++a);%1$s
                  use(&(a ? a : b));%1$s
                  use(&"text");
                }
                """;
        check("c17", code.formatted(" // expect: value"));
        check("c++17", code.formatted(""));
    }

    @Test
    void leavesAnOverloadedOperatorAlone() {
        check("c++17", """
                struct Handle { int *operator&(); };
                struct Derived : Handle {};
                struct Free {};
                int *operator&(const Free &);
                struct Unseen : Elsewhere {};
                template <class T> auto address() { return &T(); }
                void f() { &Handle(); &Derived(); &Free(); &Unseen(); }
                """);
    }

    @Test
    void speaksInAFragmentOnlyWhereTheSyntaxDecides() {
        check("c++17", """
                draw(&Rect{0, 0, 4, 4}); // expect: unknown-class saying unless `Rect`
                draw(&bounds());
                int low = (flags) & 7;
                draw(&1); // expect: value
                """);
        check("c17", """
                send(&(count + 1)); // expect: value
                send(&AT(list, 0));
                """);
    }

    @Test
    void namesTheValueWithoutHidingAnother() {
        checkFix(
                "c17",
                "name-it",
                "void g(int *); void f(int value) { g(&(value + 1)); }",
                "void g(int *); void f(int value) { int value2 = value + 1; g(&value2); }");
        checkNoFix("c++17", "int *f() { return &1; }");
        checkNoFix("c++17", "bool g(int *); int n(); void f(bool b) { b && g(&n()); }");
    }
}
