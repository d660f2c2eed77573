package dev.cgloss.topics.arrays;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class VariadicFunctionTest extends TopicTest {
    @Test
    void tellsTheEllipsisFromAPack() {
        check("c++17", """
                void log(Level level, const char *format, ...); // expect: declared saying 2 fixed arguments
                void terse(int...); // expect: declared
                template <class T> void one(T first, ...); // expect: declared
                template <class... Ts> void pack(Ts...);
                void unseen(Args...);
                char test(...); // expect: only-ellipsis
                int (*pointer)(const char *, ...);
                """);
    }
}
