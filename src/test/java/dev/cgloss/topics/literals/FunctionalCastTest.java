package dev.cgloss.topics.literals;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class FunctionalCastTest extends TopicTest {

    @Test
    void seesThroughAliasesAndEnums() {
        check("c++17", """
                using Pixels = unsigned;
                enum class Mode { on };
                auto a = Pixels(2.5); // expect: parentheses saying the `double` value of `2.5` to `unsigned int`
                auto b = Mode(1); // expect: parentheses
                auto c = Pixels{3}; // expect: braces
                auto d = float(unknown); // expect: parentheses saying converts `unknown` to `float`
                auto e = bool(&a); // expect: parentheses
                """);
    }

    @Test
    void isQuietWhereAClassMayBeMeantOrNothingIsConverted() {
        check("c++23", """
                template <class T> T one() { return T(1); }
                using Row = int[1];
                auto a = int();
                auto b = Unknown(1);
                auto c = auto(a);
                auto &&d = Row{1};
                """);
    }
}
