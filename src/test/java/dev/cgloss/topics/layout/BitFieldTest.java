package dev.cgloss.topics.layout;

import dev.cgloss.source.Target;
import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class BitFieldTest extends TopicTest {
    @Test
    void givesTheRange() {
        check("c++20", """
                enum { BITS = 3 };
                template <int N> struct S {
                  uint8_t a : BITS; // expect: unsigned saying 0 to 7
                  long b : 12 = 5; // expect: signed saying -2048 to 2047
                  bool c : 1; // expect: unsigned saying 1 bit,
                  unsigned d : N; // expect: other-type saying `N` bits
                  u32 e : 4; // expect: other-type saying 4 bits
                  uint64_t f : 64; // expect: unsigned saying 18446744073709551615
                };
                """);
    }

    @Test
    void readsUnnamedOnesOfATypedef() {
        check("c11", """
                struct s {
                  uint32_t a : 1, // expect: unsigned
                           : 2; // expect: unnamed
                  uint32_t : 0; // expect: boundary
                };
                """);
    }

    @Test
    void plainCharFollowsTheTarget() {
        check("c11", Target.AARCH64_LINUX, "struct s { char c : 1; }; // expect: unsigned");
    }

    @Test
    void makesAFlagUnsigned() {
        checkFix(
                "c11",
                "unsigned",
                "struct s { volatile short on : 1; };",
                "struct s { volatile unsigned short on : 1; };");
    }
}
