package dev.cgloss.topics.templates;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ClassTemplateArgumentDeductionTest extends TopicTest {
    @Test
    void namesTheDeducedType() {
        check("c++17", """
                void f(std::mutex &m, std::vector<int> &other) {
                  std::pair p{1, 2.5}; // expect: deduced saying `std::pair<int, double>`
                  std::vector v{1, 2, 3}; // expect: deduced saying `std::vector<int>`
                  std::vector copy{other}; // expect: deduced saying `std::vector<int>`
                  std::lock_guard lock(m); // expect: deduced
                  auto t = std::tuple(1, 'c'); // expect: deduced saying `std::tuple<int, char>`
                  auto o = std::optional{3}; // expect: deduced saying `std::optional<int>`
                  auto n = new std::pair(1, 2); // expect: deduced saying `std::pair<int, int>`
                  std::vector filled(3, 1.5); // expect: deduced saying `std::vector<double>`
                  std::array a{"a", "bc"}; // expect: deduced saying `std::array<const char *, 2>`
                  std::vector unknown(first, last); // expect: deduced saying has to deduce
                  std::string text("text");
                }
                """);
    }

    @Test
    void aClassAndItsHeirsKnowItsNameAsAType() {
        check("c++17", """
                template <class T> struct Box { Box(T); void swap(Box &other); };
                template <class T> void Box<T>::swap(Box &other) { Box copy(other); }
                template <> struct Box<char> { Box *next; };
                template <class T> struct Box<T *> { Box *next; };
                struct Crate : Box<int> { Crate(const Box &box); };
                template <template <class> class C> struct Holder { C<int> held; };
                Holder<Box> holder;
                Box<int>::Box *inner;
                """);
    }

    @Test
    void aBareLibraryNameMayBeTheReadersOwnClass() {
        check("c++11", """
                void push(stack *s, list items);
                vector origin(0, 0);
                void print(std::vector items); // expect: nothing-to-deduce-from saying parameter
                """);
    }

    @Test
    void findsNoFaultWhereDeductionHasSomethingToGoOn() {
        check("c++17", """
                std::lock_guard lock(mutex_); // expect: deduced
                std::less less; // expect: deduced
                std::tuple none; // expect: deduced
                for (std::pair entry : table) {} // expect: deduced
                std::vector empty; // expect: no-initializer saying `empty`
                """);
    }
}
