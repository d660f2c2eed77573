package dev.cgloss.topics.layout;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class TriviallyCopyableTest extends TopicTest {
    @Test
    void saysWhatStandsInTheWay() {
        check("c++17", """
                struct Person { std::string name; int age; };
                struct Plain { int a[2]; };
                struct Partly { QString text; };
                struct Owner { ~Owner(); void clear() { std::memset(this, 0, sizeof *this); } }; // expect: bytes-wrong saying own destructor
                void f(char *buffer, Person *people, std::vector<Plain> &plain, std::vector<int> &v, Partly p) {
                  memcpy(buffer, (const void *) people, 64); // expect: bytes-wrong saying its `name`
                  memmove(plain.data(), buffer, 8); // expect: bytes saying `Plain`
                  memset(&v, 0, sizeof v); // expect: bytes-wrong saying `std::vector<int>`
                  memset(v.data(), 0, 4);
                  memset(&people->age, 0, 4);
                  memset(&people, 0, sizeof people);
                  memset(&p, 0, sizeof p); // expect: bytes-unknown
                }
                """);
    }

    @Test
    void anAtomicIsWrongOnlyWhereOneIsMade() {
        check("c++20", """
                std::atomic<std::string> name; // expect: atomic-wrong
                std::atomic<std::string> *later; // expect: atomic-unknown
                std::atomic<std::string *> pointer;
                std::atomic<std::shared_ptr<int>> shared;
                template <class T> struct Cell { std::atomic<T> value; };
                """);
    }

    @Test
    void saysNothingInC() {
        check("c11", "struct s { int a; } x; void f(void) { memset(&x, 0, sizeof x); }");
    }
}
