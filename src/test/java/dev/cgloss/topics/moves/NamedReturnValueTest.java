package dev.cgloss.topics.moves;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class NamedReturnValueTest extends TopicTest {
    @Test
    void seesDeducedResultsTemplatesAndUnknownClasses() {
        check("c++17", """
                auto a() { std::string s; return s; } // expect: elidable saying `std::string(std::string &&)` moves
                auto b = [] { std::string s; return (s); }; // expect: elidable
                template <class T> std::vector<T> c() { std::vector<T> v; return v; } // expect: unseen
                QString d() { QString s; s.append(1); return s; } // expect: unseen
                DWORD e() { DWORD n = 0; return n; }
                std::string &f() { std::string s; return s; }
                int g() { int n = 0; return n; }
                """);
    }

    @Test
    void aReturnBeforeTheLocalExistsIsNoRival() {
        check("c++17", """
                std::string f(int n) {
                  if (n == 0) return {};
                  std::string s;
                  auto size = [] { return 1; };
                  return s; // expect: elidable
                }
                """);
    }

    @Test
    void doesNotCallAConvertingConstructorACopy() {
        check("c++20", """
                struct Odd { Odd(int); Odd(Odd &); operator int() const; };
                Odd f() { Odd odd(1); return odd; } // expect: unseen
                """);
    }
}
