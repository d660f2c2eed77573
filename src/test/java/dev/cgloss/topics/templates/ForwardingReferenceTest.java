package dev.cgloss.topics.templates;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ForwardingReferenceTest extends TopicTest {
    @Test
    void needsAParameterOfTheFunctionItself() {
        check("c++17", """
                template <class T> void Queue<T>::push(T &&item) {}
                template <class T> template <class U> void Queue<T>::emplace(
                    T &&item,
                    U &&other) {} // expect: parameter saying `U &&other`
                template <class T> void call(void (*callback)(T &&));
                template <class T> T &&identity(T &value);
                template <class T> void nested(typename T::type &&value);
                template <class... A> void all(A &&...); // expect: parameter
                template <class T> void outer(T value) { auto inner = [](T &&own) {}; }
                """);
    }

    @Test
    void readsTheNewerTemplates() {
        check("c++20", """
                void take(auto &&thing); // expect: parameter
                auto pass = []<class T>(T &&thing) {}; // expect: parameter
                """);
    }

    @Test
    void saysWhatAutoBecomes() {
        check("c++17", """
                void f(const int n) {
                  auto &&a = n; // expect: variable saying `const int &`
                  auto &&b = 1.5; // expect: variable saying `double &&`
                  const auto &&c = 1;
                  auto &&list = {1, 2};
                  for (auto &&row : rows) {} // expect: variable saying for an lvalue
                }
                """);
    }

    @Test
    void knowsForwardFromAnotherFunctionOfThatName() {
        check("c++17", """
                using namespace std;
                emit(forward<Args>(args)...); // expect: forward
                robot.forward(10);
                motor::forward(10);
                """);
    }

    @Test
    void leavesAMoveAloneWhereAConstraintMayJustifyIt() {
        check("c++20", """
                template <class T> requires (!std::is_reference_v<T>)
                void sink(T &&x) { // expect: parameter
                  keep(std::move(x));
                }
                """);
    }

    @Test
    void forwardsAnAutoParameterWithDecltype() {
        checkFix(
                "c++17",
                "forward",
                "auto f = [](auto &&x) { g(std::move(x)); };",
                "auto f = [](auto &&x) { g(std::forward<decltype(x)>(x)); };");
    }
}
