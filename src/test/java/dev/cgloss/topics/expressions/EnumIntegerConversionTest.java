package dev.cgloss.topics.expressions;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class EnumIntegerConversionTest extends TopicTest {
    @Test
    void followsValuesToWhereTheyGo() {
        check("c++17", """
                enum Suit { clubs, hearts = 2, both = clubs | hearts };
                enum class Id : long {};
                void play(Suit); void count(long);
                void f(Suit s, Id id, int n, int *table) {
                  count(hearts); // expect: to-integer saying the `long` 2
                  table[s] = 1; // expect: to-integer
                  n = s + 1; // expect: to-integer
                  play(2); // expect: to-enum
                  s = clubs | hearts; // expect: to-enum // expect: to-integer
                  s = Suit(2); // expect: cast-to-enum saying gives `hearts`
                  s = Suit(3); // expect: cast-to-enum saying nothing checks
                  s = Suit(-1); // expect: out-of-range
                  Id direct{7}; // expect: cast-to-enum
                  n = int(id); // expect: cast-to-integer
                  count(id); // expect: scoped
                  if (s == clubs || s) play(s);
                  switch (s) { case clubs: break; default: break; }
                }
                """);
    }

    @Test
    void anOverloadedOperatorConvertsNothing() {
        check("c++17", """
                enum Style { bold = 1, italic = 2 };
                Style operator|(Style, Style);
                Style &operator++(Style &);
                void take(Style); void take(int);
                void f(Style s) { s = bold | italic; ++s; take(1); take(s); }
                """);
    }

    @Test
    void anUnseenHeaderMayOverloadIt() {
        check("c++17", """
                #include "flags.h"
                enum Style { bold = 1, italic = 2 };
                void f(Style s) { s++; }
                """);
    }

    @Test
    void inCAnEnumeratorIsAlreadyAnInt() {
        check("c11", """
                typedef enum { OFF, ON } state;
                int f(state s, int n) {
                  s = n ? ON : s;
                  n = ON;
                  if (s == ON) s = 0; // expect: to-enum saying gives `OFF`
                  return s; // expect: to-integer
                }
                """);
    }
}
