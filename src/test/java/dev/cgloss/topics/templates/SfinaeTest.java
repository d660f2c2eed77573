package dev.cgloss.topics.templates;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class SfinaeTest extends TopicTest {
    @Test
    void findsTheConditionAnywhereInTheSignature() {
        check("c++17", """
                template <class T, std::enable_if_t<std::is_enum_v<T>, int> = 0> void a(T); // expect: condition saying `a` can be called only if `std::is_enum_v<T>` is true
                template <class T, class = std::enable_if_t<Small<T>::value>> void b(T); // expect: condition
                template <class T> void c(T, typename boost::enable_if<Small<T>>::type * = 0); // expect: condition
                template <class T> auto d(T t) -> std::enable_if_t<sizeof(t) == 1>; // expect: condition
                template <class T, class = typename T::iterator> void e(T); // expect: condition
                template <class T> char test(typename T::iterator *); // expect: condition
                template <class T> char probe(decltype(&T::size)); // expect: expression
                template <class T> struct Has<T, decltype(T().size(), void())> {}; // expect: expression saying specialization
                """);
    }

    @Test
    void seesThroughAnAlias() {
        check("c++17", """
                template <bool B> using When = std::enable_if_t<B, int>; // expect: building-block
                template <class T, When<sizeof(T) == 1> = 0> void f(T); // expect: condition
                """);
    }

    @Test
    void aMemberTemplateMayTestItsOwnCopyOfTheParameter() {
        check("c++17", """
                template <class T> struct Cell {
                  template <class U = T> std::enable_if_t<std::is_enum_v<U>> good(); // expect: condition
                  template <class U> void bad(U, std::enable_if_t<std::is_enum_v<T>> *); // expect: class-parameter
                };
                """);
    }

    @Test
    void otherUsesOfDecltypeRemoveNothing() {
        check("c++17", """
                auto plain(int a) -> decltype(a + 1);
                template <class T> auto same(T a) -> decltype(a);
                template <class T> void body(T a) { decltype(a + 1) b = a; }
                template <class T> struct Holder { auto get(T a) -> decltype(a + 1); };
                template <class T> typename T::value_type front(const T &items);
                """);
    }
}
