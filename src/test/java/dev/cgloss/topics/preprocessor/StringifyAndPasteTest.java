package dev.cgloss.topics.preprocessor;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class StringifyAndPasteTest extends TopicTest {

    @Test
    void showsWhatAUseMakes() {
        check("c17", """
                #define S(x) #x // expect: stringify
                #define J(a, b, c) a ## b ## c // expect: paste saying `a ## b ## c`
                #define W(x) L ## #x // expect: paste // expect: stringify
                char *s = S( f("a\\n",   'b') ); // expect: use saying `"f(\\"a\\\\n\\", 'b')"`
                int J(x, _, 1); // expect: use saying makes `x_1`.
                int J(y, , 2); // expect: use saying `y2`
                double d = J(1, ., 5) + J(., 5, f) + J(1e, +, 3); // expect: use
                void *w = W(hi); // expect: use saying `L"hi"`
                """);
    }

    @Test
    void refusesOnlyWhatIsExpandedAndActive() {
        check("c17", """
                #define HASH #
                #if 0
                #define BAD(x) #y
                #endif
                #define CAT(a, b) a##b // expect: paste
                #define DROP(x)
                DROP(CAT(a, +))
                char *s = CAT("a", "b"); // expect: not-a-token
                int n = 1 CAT(<, <) 2; // expect: use saying `<<`
                """);
    }

    @Test
    void pointsAtTheOperatorInALongMacro() {
        check("c17", "#define LONG(x) \\\n" + "  f(); \\\n".repeat(12) + "  g(#x) // expect: stringify");
    }
}
