package dev.cgloss.topics.templates;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class LambdaDoesNotDeduceTest extends TopicTest {
    @Test
    void looksThroughAliasesMembersAndVariables() {
        check("c++17", """
                template <class T> using Test = std::function<bool(const T &)>;
                template <class T> void keep(Test<T> test);
                template <class T> struct List {
                  template <class R> void map(const std::function<R(T)> &f);
                  void each(std::function<void(T)> f);
                };
                void f(List<int> list) {
                  auto odd = [](int n) { return n % 2 == 1; };
                  keep(odd); // expect: call saying `T`
                  list.map([](int n) { return n; }); // expect: call saying deduce `R` here
                  list.map<int>([](int n) { return n; });
                  list.each([](int) {});
                }
                """);
    }

    @Test
    void aPackStaysOpenAfterWrittenArguments() {
        check("c++17", """
                template <class... A> void on(std::function<void(A...)> f);
                void f() { on<int>([](int) {}); } // expect: call
                """);
    }

    @Test
    void isQuietWhereTheCallCanSucceed() {
        check("c++20", """
                template <class T> void a(T, std::function<void(typename T::type)>);
                template <class T> void b(T, std::type_identity_t<std::function<void(T)>>);
                template <class T> void c(std::function<T()>);
                template <class F> void c(F);
                struct S { using type = int; };
                void f() {
                  a(S(), [](int) {});
                  b(1, [](int) {});
                  c([] { return 1; });
                }
                """);
    }

    @Test
    void worksBesideUnknownArguments() {
        check("c++17", """
                template <class T> void keep(Items<T> &items, std::function<bool(T)> test);
                keep(people, [](Person p) { return p.adult; }); // expect: call
                """);
    }
}
