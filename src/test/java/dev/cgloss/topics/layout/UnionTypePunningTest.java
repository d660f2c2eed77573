package dev.cgloss.topics.layout;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class UnionTypePunningTest extends TopicTest {
    private static final String UNION = "union U { int i; float f; unsigned char b[4]; struct { short lo, hi; }; };\n";

    @Test
    void followsInitializersPartsAndPointers() {
        check("c11", UNION + """
                struct box { int tag; union U u; };
                int f(union U *p, float x) {
                  union U a = {.f = x}, c;
                  int sum = a.i; // expect: other-member saying line 4 stored them through `f`
                  for (int k = 0; k < 4; k++) sum += a.b[k]; // expect: other-member saying `unsigned char`
                  c.lo = 1;
                  sum += c.hi;
                  c.f = c.i; // expect: other-member
                  c.i |= 1; // expect: other-member
                  p->f = x;
                  sum += p->i; // expect: other-member
                  struct box held;
                  held.u.i = 1;
                  held.tag = 0;
                  sum += held.u.f; // expect: other-member
                  return ((union U){.f = x}).i; // expect: other-member
                }
                """);
    }

    @Test
    void worksInLooseStatements() {
        check("c++17", UNION + """
                U u;
                u.i = 5;
                std::cout << u.i << std::endl;
                std::cout << u.f << std::endl; // expect: other-member
                printf("%d", u.b[0]); // expect: other-member
                for (int byte : u.b) show(byte); // expect: other-member
                """);
    }

    @Test
    void staysQuietWhereAnotherWriteMayComeBetween() {
        check("c++17", UNION + """
                void fill(U &);
                void set(float &);
                void touch();
                U shared;
                float a(bool c) { U u; u.f = 1; if (c) u.i = 1; return u.f; }
                float b() { U u; u.i = 1; fill(u); return u.f; }
                float c() { U u; u.i = 1; set(u.f); return u.f; }
                float d() { shared.i = 1; touch(); return shared.f; }
                float e(U *p, U *q) { p->i = 1; q->f = 2; return p->f; }
                float f(U v) { U u; u.i = 1; u = v; return u.f; }
                float g() { U u; u.i = 1; std::cin >> u.f; return u.f; }
                float h(U *p) { p->i = 1; p++; return p->f; }
                float i(U *v, int n) { v[n].i = 1; n++; return v[n].f; }
                float j() { U u; u.i = 0; for (int n = 0;; n++) { if (n) return u.f; u.f = 1; } }
                float k(int n, U u) { switch (n) { case 0: u.i = 1; break; case 1: return u.f; } return 0; }
                float l() { U u; u.i = 1; return sizeof u.f; }
                float m() { U u; U &r = u; u.i = 1; r.f = 2; return u.f; }
                void n() { shared.i = 1; }
                float o() { return shared.f; }
                float p() { U u; u.i = 1; u.f = 2; return u.f; }
                """);
    }

    @Test
    void aTagGuardsTheRead() {
        check("c11", """
                struct value { int is_real; union { int i; float f; }; };
                float f(void) { struct value v; v.is_real = 0; v.i = 1; return v.is_real ? v.f : v.i; }
                """);
    }

    @Test
    void membersOfOneTypeShareTheirValue() {
        check("c17", """
    int f(void) {
        union { int a; int b; } u;
        u.b = 3;
        return u.a; // expect: other-member saying comes back unchanged
    }
    """);
    }
}
