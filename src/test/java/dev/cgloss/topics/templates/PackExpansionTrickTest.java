package dev.cgloss.topics.templates;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class PackExpansionTrickTest extends TopicTest {
    @Test
    void knowsTheSpellings() {
        check("c++14", """
                template <class... T> void f(T... x) {
                  (void)std::initializer_list<int>{(g(x), 0)...}; // expect: list saying `g(x)`
                  swallow{0, (void(g(x)), 0)...}; // expect: list
                  (void)(int[]){(total += x, void(), 0)...}; // expect: list saying `total += x`
                  auto unused = {(g(x), true)...}; // expect: list
                  bool ignored[] = {g(x)...}; // expect: list
                  static_cast<void>(ignored);
                  int quiet[] = {(g(x), 0)...}; // expect: list
                  Q_UNUSED(quiet);
                }
                """);
    }

    @Test
    void aListThatIsUsedIsNoTrick() {
        check("c++14", """
                template <class... T> int f(T... x) {
                  int kept[] = {(g(x), 0)...};
                  Guard guards[] = {lock(x)...};
                  print(std::vector<int>{g(x)...});
                  return kept[0];
                }
                """);
    }

    @Test
    void theFoldTakesTheSilencerAlong() {
        checkFix(
                "c++17",
                "fold",
                "template <class... T> void f(int n, T... x) {\n  int a[] = {0, (n += x, 0)...};\n  (void)a;\n}",
                "template <class... T> void f(int n, T... x) {\n  ((n += x), ...);\n}");
    }

    @Test
    void isReadWithoutTheTemplateAroundIt() {
        check("c++14", """
                using expander = int[];
                (void)expander{0, ((void)(out << parts), 0)...}; // expect: list
                int unused[] = {(send(parts), 0)...}; // expect: list
                """);
    }
}
