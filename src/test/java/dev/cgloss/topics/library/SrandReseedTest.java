package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class SrandReseedTest extends TopicTest {
    @Test
    void allowsSeedingThatHappensOnce() {
        check("c11", """
                int guarded(void) {
                  static int seeded;
                  if (!seeded) { srand(time(0)); seeded = 1; }
                  return rand();
                }
                void init(void) { srand(time(0)); }
                int pick(unsigned seed) {
                  srand(seed); // expect: each-call saying the same seed
                  return rand();
                }
                int main(void) {
                  do { srand(1); } while (0);
                  for (srand(1); rand() % 2;) {}
                  while (more()) srand(time(NULL)); // expect: in-loop saying once a second
                }
                """);
    }

    @Test
    void takesLooseStatementsForMain() {
        check("c++17", """
                srand(time(0));
                int n = rand();
                cout << n;
                """);
    }
}
