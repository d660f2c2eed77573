package dev.cgloss.topics.preprocessor;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class VariadicMacroTest extends TopicTest {

    @Test
    void findsTheDefinitionsInBothBranches() {
        check("c17", """
                #ifdef DEBUG
                #define LOG(level, ...) log(level, __VA_ARGS__) // expect: definition saying after `level`
                #else
                #define LOG(...) // expect: definition saying drops them
                #endif
                LOG(1, "%d",  x); // expect: use saying `1, "%d", x`
                """);
    }

    @Test
    void aCommaIsHarmlessInBracesAndInAnotherMacro() {
        check("c++20", """
                #define LIST(a, ...) {a, __VA_ARGS__} // expect: definition
                #define first(a, ...) a // expect: definition
                #define PASS(a, ...) first(a, __VA_ARGS__) // expect: definition
                #define UNSEEN(a, ...) OTHER(a, __VA_ARGS__) // expect: definition
                int a[] = LIST(1); // expect: omitted
                int b = PASS(1); // expect: omitted
                int c = UNSEEN(1); // expect: omitted
                """);
    }

    @Test
    void foldsTheFormatIntoTheDots() {
        checkFix(
                "c17",
                "absorb",
                "#define LOG(fmt, ...) printf(\"> \" fmt, ##__VA_ARGS__)",
                "#define LOG(...) printf(\"> \" __VA_ARGS__)");
        checkNoFix("c17", "#define LOG(fmt, ...) printf(fmt \"\\n\", ##__VA_ARGS__)");
    }
}
