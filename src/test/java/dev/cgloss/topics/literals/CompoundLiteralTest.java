package dev.cgloss.topics.literals;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class CompoundLiteralTest extends TopicTest {
    @Test
    void countsTheElementsThatGiveTheBound() {
        check("c11", """
                struct point { int x, y; };
                void f(void) {
                  int *a = (int[]){1, 2, 3}; // expect: block saying `int[3]`
                  int *b = (int[]){[7] = 1, 2}; // expect: block saying `int[9]`
                  struct point *c = (struct point[]){1, 2, 3, 4}; // expect: block saying `struct point[2]`
                  char *d = (char[]){"hi"}; // expect: block saying `char[3]`
                }
                """);
    }

    @Test
    void livesUntilTheEndOfTheInnermostBlock() {
        check("c11", """
                void use(int *);
                void f(int n) {
                  if (n) {
                    use(&(int){1}); // expect: block saying `}` on line 5
                  }
                  use(&(int){2}); // expect: block saying `}` on line 7
                }
                """);
    }

    @Test
    void anUnbracedBodyIsABlockOfItsOwn() {
        check("c11", """
                void f(int n, int *p) {
                  if (n)
                    p = (int[]){1}; // expect: block saying statement on line 3
                  while (*(int[]){n}) { // expect: block saying statement on line 6
                    n--;
                  }
                }
                """);
    }

    @Test
    void namesAnUnknownTypeAsWritten() {
        check("c11", """
                void f(void) {
                  draw((Vector2){1, 2}); // expect: block saying `Vector2`
                }
                """);
    }

    @Test
    void doesNotGuessTheScopeOfAFragment() {
        check("c11", """
                int *p = (int[]){1, 2}; // expect: unknown-scope
                print(p);
                """);
    }

    @Test
    void isFoundInAMacroAtItsUse() {
        check("c11", """
                #define PAIR(a, b) ((int[]){a, b})
                int *origin = PAIR(0, 0); // expect: static saying `int[2]`
                """);
    }

    @Test
    void makesNoObjectUnderSizeof() {
        check("c11", "int f(void) { return sizeof((int[]){1, 2}); } // expect: unevaluated saying `int[2]`");
    }

    @Test
    void dropsTheParenthesesOnlyAroundAOneWordType() {
        checkFix("c++17", "braces", "struct P { int x; }; P p = (P){1};", "struct P { int x; }; P p = P{1};");
        checkFix("c++17", "braces", "struct P { int x; }; P p = (struct P){1};", "struct P { int x; }; P p = P{1};");
        checkNoFix("c++17", "unsigned long n = (unsigned long){1};");
    }
}
