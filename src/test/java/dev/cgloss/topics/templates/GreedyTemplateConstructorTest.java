package dev.cgloss.topics.templates;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class GreedyTemplateConstructorTest extends TopicTest {
    @Test
    void findsTheCallWhereverTheObjectIsMade() {
        check("c++17", """
                struct Name {
                  Name(const std::string &text);
                  template <class T> Name(T &&source); // expect: forwarding
                };
                void take(Name name);
                void f(Name &other, const Name &fixed, std::string text) {
                  Name a("literal"); // expect: beats-ordinary saying `Name(const std::string &)`
                  auto b = new Name{text}; // expect: beats-ordinary
                  take(other); // expect: beats-copy saying `Name(const Name &)`
                  take(fixed);
                  take(std::move(other));
                  Name c(42);
                  Name d(unknown);
                }
                """);
    }

    @Test
    void leavesATemplateThatIsMeantToWin() {
        check("c++20", """
                template <class T> struct Ptr {
                  Ptr(const void *);
                  template <class U> Ptr(const Ptr<U> &);
                  template <class U> requires (!std::is_same_v<std::decay_t<U>, Ptr>) Ptr(U &&);
                };
                struct Guarded {
                  Guarded(Guarded &);
                  template <class T> Guarded(T &&);
                };
                struct Value { Value(bool); Value(int); template <class T> Value(T); };
                Value fraction(2.5), text("text");
                struct Two { template <class A, class B> Two(A &&, B &&); };
                """);
    }
}
