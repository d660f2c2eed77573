package dev.cgloss.topics.arrays;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class CannotReturnArrayOrFunctionTest extends TopicTest {
    @Test
    void readsTheSpellingsThatPeopleTry() {
        check("c++17", """
                using Row = int[4];
                auto a() -> int[3]; // expect: array saying `int[3]`
                Row b() { } // expect: array saying `b`
                struct Deck { int[] cards() const; }; // expect: array saying `cards`
                Card[5] hand(int seat) { } // expect: array saying `Card[5]`
                char *names(int n)[2]; // expect: array saying `char *[2]`
                Row (*pointer)(); // expect: array saying This function type
                template <class T> T[] made(); // expect: array
                Row &fine();
                Row *alsoFine();
                """);
    }

    @Test
    void leavesExpressionsAndUnknownMacrosAlone() {
        check("c17", """
                int *row(void);
                int EXPORT(twice)(int n);
                int (*pick(int n))(int);
                int f(int n) { return n * row()[1] + pick(1)(2); }
                """);
    }

    @Test
    void aFunctionIsReturnedByPointer() {
        checkFix("c17", "return-pointer", "int pick(char c)(int);", "int (*pick(char c))(int);");
    }
}
