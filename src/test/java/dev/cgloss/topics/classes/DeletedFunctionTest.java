package dev.cgloss.topics.classes;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class DeletedFunctionTest extends TopicTest {
    @Test
    void findsCopiesOfAUniquePointer() {
        check("c++17", """
                struct Owner { std::unique_ptr<int> p; };
                std::unique_ptr<int> f(std::unique_ptr<int> a, Owner o) {
                  auto b = a; // expect: copied
                  b = a; // expect: copied saying copy assignment
                  Owner twin(o); // expect: copied saying because of `p`
                  b = std::move(a);
                  return b;
                }
                """);
    }

    @Test
    void sparesElidedCopiesAndTemplates() {
        check("c++17", """
                struct L { L(int); L(const L &) = delete; }; // expect: declared
                L make() { return L(1); }
                L held = make();
                template <class T> void copy(T t) { T u = t; }
                """);
    }

    @Test
    void needsNoClass() {
        check("c++17", """
                Foo &operator=(const Foo &) = delete; // expect: declared saying `operator=(const Foo &)`
                """);
    }

    @Test
    void aSpecializationIsNotDeletedWithItsTemplate() {
        check("c++17", """
                template <class T> void f(T) = delete; // expect: declared
                template <> void f(int);
                struct S { template <class T> void m(T) = delete; }; // expect: declared
                template <> void S::m(int);
                void g(S s) {
                  f(1);
                  s.m(1);
                  f(1.0); // expect: called
                }
                """);
    }
}
