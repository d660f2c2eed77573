package dev.cgloss.topics.arrays;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class FunctionParameterAdjustmentTest extends TopicTest {
    @Test
    void spellsTheRealDeclaration() {
        check("c++17", """
                using Task = void();
                void a(double f(double), int n); // expect: written saying `double (*f)(double)`
                void b(Task task); // expect: through-alias saying `void (*task)()`
                void c(Task *task, Task &same);
                void d(QString make(int)); // expect: written saying `QString (*make)(int)`
                template <class T> void e(T pick(T, T)); // expect: written
                """);
    }

    @Test
    void anUnknownNameInParenthesesMayBeACall() {
        check("c++17", "Widget w(makeGadget());");
    }
}
