package dev.cgloss.topics.arrays;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ReferenceMustBindTest extends TopicTest {
    @Test
    void knowsWhichDeclarationsNeedNoInitializer() {
        check("c++17", """
                extern "C" int &linked;
                typedef int &Ref;
                struct S { static int &shared; int &member; };
                int &function();
                void f(int (&pair)[2]) {
                  try { auto &[a, b] = pair; } catch (Error &e) {}
                  archive & field;
                  const Widget &w; // expect: variable saying `const Widget &`
                  int n, &&r; // expect: variable
                }
                """);
    }

    @Test
    void checksEachConstructor() {
        check("c++17", """
                int global;
                struct Base {};
                struct S : Base {
                  int &a;
                  int &b = global;
                  S(int &n) : a(n) {}
                  S(char) : S(global) {}
                  S(long) : Base() {} // expect: member saying `a`
                  S(double);
                  S() = default;
                  S(const S &) = delete;
                };
                S::S(double) {} // expect: member
                """);
    }

    @Test
    void doesNotBindAMemberToAByValueParameter() {
        checkNoFix("c++17", "struct S { int &r; S(int n) { r = n; } };");
    }
}
