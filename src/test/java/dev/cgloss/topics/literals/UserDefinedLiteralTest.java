package dev.cgloss.topics.literals;

import dev.cgloss.source.Target;
import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class UserDefinedLiteralTest extends TopicTest {

    @Test
    void saysHowEachFormReceivesTheLiteral() {
        check("c++17", """
                int operator"" _raw(const char *); // expect: operator saying characters of a number
                template <char...> int operator""_bits(); // expect: operator
                int operator""_c(char); // expect: operator saying character literals
                int operator""_m(long double); // expect: operator
                int a = 0x1F_raw; // expect: use saying `"0x1F"`
                int b = 101_bits; // expect: use saying template
                int c = 'x'_c; // expect: use saying `'x'`
                int d = 1e-3_m; // expect: use saying `1e-3` as a `long double`
                """);
    }

    @Test
    void checksTheParametersForTheTarget() {
        String code = "int operator\"\"_s(const char *, unsigned long); // expect: ";
        check("c++17", code + "operator");
        check("c++17", Target.I386_LINUX, code + "bad-parameters");
    }

    @Test
    void allowsForOperatorsThatItCannotSee() {
        check("c++17", """
                #include "units.h"
                int operator""_m(long double); // expect: operator
                int operator""_x(Count); // expect: operator
                int a = 5_m; // expect: use
                auto b = "{}"_json; // expect: use
                auto c = 1.5s; // expect: duration saying seconds
                auto d = "x"sv; // expect: library saying `std::string_view`
                """);
    }

    @Test
    void ignoresBuiltInSuffixes() {
        check("c++20", "auto a = 1ull + 0xFFu + 0x1d + 1e5f + 1'000L + 2.0i + 0b1u;");
    }
}
