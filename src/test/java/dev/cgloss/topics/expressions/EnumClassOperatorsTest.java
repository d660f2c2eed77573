package dev.cgloss.topics.expressions;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class EnumClassOperatorsTest extends TopicTest {
    @Test
    void eachOperatorNeedsItsOwnOverload() {
        check("c++17", """
                enum class Bits { a = 1, b = 2 };
                using Alias = Bits;
                Alias operator|(Alias, const Alias &); // expect: defined saying `Bits`
                struct Log {}; Log &operator<<(Log &, Bits);
                void f(Bits x, Log log) {
                  x = x | Bits::a; // expect: overloaded saying line 3
                  x |= Bits::a; // expect: missing
                  x = ~x; // expect: missing
                  int mask = 1 << x; // expect: missing
                  log << x;
                  Bits *address = &x;
                }
                """);
    }

    @Test
    void aMacroOrATemplateMaySupplyIt() {
        check("c++17", """
                enum class Bits { a = 1, b = 2 };
                DEFINE_ENUM_FLAG_OPERATORS(Bits);
                auto x = Bits::a | Bits::b; // expect: unseen
                """);
        check("c++17", """
                enum class Bits { a = 1, b = 2 };
                template <class E> std::enable_if_t<std::is_enum_v<E>, E> operator|(E, E);
                auto x = Bits::a | Bits::b; // expect: overloaded
                """);
    }

    @Test
    void theDefinitionFollowsTheEnum() {
        checkFix("c++17", "define", "enum class B { a };\nvoid f(B b) { b |= B::a; }", """
                enum class B { a };
                inline B &operator|=(B &a, B b) { return a = static_cast<B>(static_cast<int>(a) | static_cast<int>(b)); }
                void f(B b) { b |= B::a; }""");
    }
}
