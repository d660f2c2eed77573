package dev.cgloss.topics.templates;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class EmptyPackIsNotVoidTest extends TopicTest {
    @Test
    void looksThroughAliasesAndFunctionTypes() {
        check("c++17", """
                template <class... A> class Event { std::vector<std::function<void(A...)>> listeners; };
                template <class... A> using Handler = void (*)(const A &...);
                template <class... A> void send(A... a);
                typedef void Nothing;
                Event<Nothing> done; // expect: used saying line 1
                Event<void> *later; // expect: named
                Handler<void> handler; // expect: used
                struct Button : Event<void> {}; // expect: used
                void f() { send<void>(); } // expect: used
                """);
    }

    @Test
    void isQuietWhereVoidIsHarmless() {
        check("c++17", """
                template <class... A> struct Special { void emit(A...); };
                template <> struct Special<void> { void emit(); };
                template <class... A> struct Pointers { void emit(A *...); };
                template <class... A> struct Lazy { void run() { void (*f)(A...); } };
                Special<void> a;
                Pointers<void> b;
                Lazy<void> c;
                Unknown<void> d;
                """);
    }
}
