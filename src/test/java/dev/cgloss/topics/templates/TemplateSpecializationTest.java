package dev.cgloss.topics.templates;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class TemplateSpecializationTest extends TopicTest {
    @Test
    void worksWithoutTheGeneralTemplate() {
        check("c++17", """
                template <> struct std::hash<Point> { size_t operator()(Point) const; }; // expect: explicit saying `std::hash<Point>`
                template <class T> struct Traits<std::vector<T>>; // expect: partial
                template <> void print(bool flag); // expect: function
                template <> template <> void Box<int>::put<char>(char); // expect: function
                template <> int Box<int>::count = 0; // expect: member
                """);
    }

    @Test
    void membersAndInstantiationsAreNotSpecializations() {
        check("c++17", """
                template <class T> struct Box {
                  template <class U> Box<T>(U);
                  friend void show<>(Box);
                  void put(T);
                  struct Lid;
                };
                template <class T> void Box<T>::put(T) {}
                template <class T> struct Box<T>::Lid {};
                template <class T> Box<T>::~Box<T>() {}
                template <class T> Box<T>::operator List<T>() {}
                template struct Box<int>;
                template <class T> Box(T) -> Box<T>;
                """);
    }

    @Test
    void offersNoOverloadWhereNothingCouldBeDeduced() {
        checkNoFix("c++17", "template <class T> int size<T *>() { return 8; }");
    }

    @Test
    void namesAFunctionWithoutItsReturnType() {
        check("c++17", """
    template <class T> T first(T a);
    template <> char *first(char *a); // expect: function saying `first(char *a)` is
    """);
    }
}
