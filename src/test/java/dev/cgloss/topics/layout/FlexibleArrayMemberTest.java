package dev.cgloss.topics.layout;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class FlexibleArrayMemberTest extends TopicTest {
    @Test
    void seesThroughATypedef() {
        check("c11", """
                typedef char bytes[];
                typedef struct {
                  int length;
                  bytes data; // expect: last saying `sizeof(message)`
                } message;
                """);
    }

    @Test
    void namesTheElementOfATemplateOrAnUnknownType() {
        check("c++17", """
                template <class T> struct Buffer {
                  int size;
                  T items[]; // expect: last saying `T`
                };
                struct Names {
                  int count;
                  QChar letters[]; // expect: last saying `QChar`
                  int length() const { return count; }
                };
                """);
    }

    @Test
    void anUnnamedBitFieldIsNoNamedMember() {
        check("c11", "struct s { int : 3; char data[]; }; // expect: alone");
    }

    @Test
    void aPlaceholderMayStandForTheOtherMembers() {
        check("c11", """
                struct s {
                  ...
                  char data[]; // expect: last
                };
                """);
    }

    @Test
    void movesAMisplacedMemberToTheEnd() {
        checkFix("c11", "move-last", """
                struct s {
                  char data[];
                  int length;
                };
                """, """
                struct s {
                  int length;
                  char data[];
                };
                """);
    }
}
