package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class StdFunctionTest extends TopicTest {
    @Test
    void seesThroughAliasesTemplatesAndUnknownTypes() {
        check("c++17", """
                using Listener = std::function<void(const Event &)>;
                typedef std::function<int(int)> Step;
                struct Button {
                  Listener on_click; // expect: object saying `on_click`
                  std::function<Reply(Request)> serve; // expect: object saying `Reply
                  void (*plain)(int);
                  void add(Step); // expect: parameter
                };
                template <class T> void each(const std::function<void(T)> &visit); // expect: parameter saying `visit`
                namespace mine { template <class S> struct function {}; function<void()> own; }
                """);
    }

    @Test
    void callsOneEmptyOnlyIfNothingCanHaveFilledIt() {
        check("c++17", """
                void f(bool again) {
                  std::function<void()> none = nullptr; // expect: object
                  none(); // expect: empty-call
                  std::function<int(int)> self = [&](int n) { return n ? self(n - 1) : 0; }; // expect: object
                  std::function<void()> later; // expect: object
                  auto run = [&] { later(); };
                  std::function<void()> next; // expect: object
                  for (int i = 0; i < 2; i++) {
                    if (i) next();
                    next = run;
                  }
                }
                """);
    }

    @Test
    void aModifiableReferenceTakesNoLambda() {
        check("c++17", """
                void replace(std::function<void()> &handler); // expect: object
                void run(std::function<void()> &&handler); // expect: parameter
                """);
    }
}
