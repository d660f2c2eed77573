package dev.cgloss.topics.moves;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class RangeForCopyTest extends TopicTest {
    @Test
    void findsCopiesOfLibraryElements() {
        check("c++17", """
                void f(std::map<int, std::string> m, std::vector<std::unique_ptr<int>> p, std::vector<bool> bits,
                       std::vector<std::string *> pointers) {
                  for (auto [key, text] : m) {} // expect: copied saying `key` and `text`
                  for (auto &[key, text] : m) {}
                  for (auto entry : m) entry.second += "!"; // expect: changed
                  for (auto one : p) {} // expect: deleted
                  for (auto bit : bits) {}
                  for (auto pointer : pointers) pointer->clear();
                  for (std::string name : undeclared) {} // expect: unseen
                  for (auto thing : undeclared) use(thing);
                }
                """);
    }

    @Test
    void keepsTheConstThatIsThere() {
        checkFix(
                "c++17",
                "const-reference",
                "void f(std::vector<std::string> v) { for (const auto s : v) {} }\n",
                "void f(std::vector<std::string> v) { for (const auto& s : v) {} }\n");
    }
}
