package dev.cgloss.topics.moves;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class MoveFromConstTest extends TopicTest {
    @Test
    void findsAConstThatIsOutOfSight() {
        check("c++17", """
                struct S { std::string name;
                  std::string take() const { return std::move(name); } // expect: copied
                };
                void sink(std::string);
                void f(std::string s, const QString &q) {
                  [=] { sink(std::move(s)); }; // expect: copied saying not `mutable`
                  [t = s] { sink(std::move(t)); }; // expect: copied saying not `mutable`
                  [s]() mutable { sink(std::move(s)); };
                  [&] { sink(std::move(s)); };
                  unknown(std::move(q)); // expect: stays
                }
                const int number();
                const std::string *pointer();
                """);
    }

    @Test
    void dropsTheConstOfAResult() {
        checkFix("c++17", "drop-const", "std::string const name();\n", "std::string name();\n");
        checkNoFix("c++17", "const std::string name();\nconst std::string name() { return {}; }\n");
    }
}
