package dev.cgloss.topics.expressions;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class TrailingReturnTypeTest extends TopicTest {
    @Test
    void firesWhereverAFunctionIsDeclared() {
        check("c++17", """
                struct S { virtual auto size() const noexcept -> Count = 0; }; // expect: function saying `size` returns `Count`
                auto Widget::name() -> QString { return d->name; } // expect: function saying `Widget::name`
                using Callback = auto (*)(int) -> void; // expect: function saying A function of this type
                template <class... T> auto sum(T... t) -> decltype((t + ...)); // expect: uses-parameters saying `t`
                """);
    }

    @Test
    void otherArrowsAreLeftAlone() {
        check("c++20", """
                template <class T> struct Box { Box(T); Box *operator->(); int n; };
                Box(const char *) -> Box<long>;
                template <class T> concept Sized = requires(T t) { { t.size() } -> std::same_as<int>; };
                Box<int> *make();
                int n = make()->n;
                """);
    }
}
