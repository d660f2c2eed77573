package dev.cgloss.topics.arrays;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class FunctionToPointerDecayTest extends TopicTest {
    @Test
    void firesWhereverAPointerIsWanted() {
        check("c11", """
                int twice(int);
                struct ops { int (*run)(int); };
                struct ops table = {.run = twice}; // expect: implicit saying `int (*)(int)`
                int (*pick(int n))(int) {
                  table.run = twice; // expect: implicit
                  if (table.run == twice) n++; // expect: implicit
                  register_handler(twice); // expect: implicit
                  return n ? twice : 0; // expect: implicit
                }
                """);
    }

    @Test
    void staysQuietWhereAReferenceBindsOrMight() {
        check("c++17", """
                int twice(int);
                void byReference(int (&f)(int));
                template <class F> void forwarded(F &&f);
                template <class F> void copied(F f);
                void use() {
                  byReference(twice);
                  forwarded(twice);
                  unknown(twice);
                  auto &same = twice;
                  decltype(twice) *none = nullptr;
                  copied(twice); // expect: implicit
                  auto pointer = twice; // expect: implicit saying `int (*)(int)`
                }
                """);
    }

    @Test
    void aMemberFunctionMakesNoPlainPointer() {
        check("c++17", """
                struct S { void member(); static void shared(); };
                auto a = &S::member;
                auto b = &S::shared; // expect: address saying `void (*)()`
                void (*c)() = S::shared; // expect: implicit
                """);
    }

    @Test
    void aStreamPrintsAFunctionAsABool() {
        check("c++17", """
                #include <iostream>
                int total();
                void f() {
                  std::cout << total; // expect: to-bool
                  std::cout << std::hex << total() << std::endl;
                }
                """);
    }

    @Test
    void thePointerChoosesAmongOverloads() {
        check("c++17", """
                void put(int); void put(char); void lone(long);
                void (*p)(char) = put; // expect: implicit saying `void (*)(char)`
                auto q = +lone; // expect: implicit saying `void (*)(long)`
                """);
    }

    @Test
    void aRunOfStarsIsOneFinding() {
        check("c11", "int f(void); int g(void) { return (***f)(); } // expect: dereference saying `***f`");
    }

    @Test
    void aForgottenCallGetsItsParentheses() {
        checkFix(
                "c11",
                "call",
                "int ready(void); void f(void) { if (ready) {} }",
                "int ready(void); void f(void) { if (ready()) {} }");
        checkNoFix("c11", "int ready(int); void f(void) { if (ready) {} }");
    }

    @Test
    void aVariableThatIsDeclaredOutOfSightIsNoLibraryFunction() {
        check("c17", "pow = 1;\nshow(pow);\ncounts[remainder]++;\nshow(remainder);");
    }
}
