package dev.cgloss.topics.layout;

import dev.cgloss.source.Target;
import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class StructPaddingTest extends TopicTest {
    private static final String LOOSE = "struct s { char a; int b; char c; };\n";

    @Test
    void saysWhereTheBytesAre() {
        check("c++17", """
                struct A { char a; double b; char c; }; // expect: avoidable saying (7 before `b`, 7 at the end)
                struct B { uint8_t a; uint16_t b; }; // expect: needed saying 1 byte of padding before `b`
                class C { virtual void f(); int n; }; // expect: needed saying 4 bytes of padding at the end
                template <class T> struct W;
                template <class T> struct W<T *> { int n; char c; }; // expect: needed saying `W<T *>`
                struct Empty {};
                struct Unseen { char a; QString b; };
                struct __attribute__((packed)) Packed { char a; int b; };
                """);
    }

    @Test
    void dependsOnTheTarget() {
        check("c11", Target.I386_LINUX, "struct s { int a; double b; };");
        check("c11", Target.X86_64_WINDOWS, "struct s { long a; double b; }; // expect: needed saying 4 bytes");
    }

    @Test
    void movesEachMemberWithItsComment() {
        checkFix("c11", "reorder", """
                struct s {
                  char a; // first
                  int b, d; /* wide */
                  char c;
                } one = {.a = 1};
                """, """
                struct s {
                  int b, d; /* wide */
                  char a; // first
                  char c;
                } one = {.a = 1};
                """);
    }

    @Test
    void leavesAnOrderThatTheCodeReliesOn() {
        checkNoFix("c11", LOOSE + "struct s one = {1, 2, 3};");
        checkNoFix("c11", LOOSE + "struct s two[2] = {1, 2, 3};");
        checkNoFix("c11", LOOSE + "char *bytes(struct s *p) { return (char *) p; }");
        checkNoFix("c11", LOOSE + "void save(struct s *p, FILE *f) { fwrite(p, sizeof *p, 1, f); }");
        checkNoFix("c++20", LOOSE + "s one{.a = 1, .b = 2};");
        checkNoFix("c++17", LOOSE + "void f(s x) { auto [a, b, c] = x; }");
        checkNoFix("c++17", "struct s { char a = 1; int b = a; char c; };");
        checkNoFix("c11", "struct s { char a, *b; char c; };");
    }
}
