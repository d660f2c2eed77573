package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class StdAnyTest extends TopicTest {
    @Test
    void knowsTheHeldTypeUntilSomethingMayChangeIt() {
        check("c++17", """
                std::map<std::string, std::any> settings; // expect: inside
                void f() {
                  std::any name = "Ada"; // expect: object
                  std::any_cast<std::string>(name); // expect: wrong-type saying `const char *`
                  std::any_cast<const char *>(name); // expect: cast
                  name = std::string("Ada");
                  std::any_cast<const std::string &>(name); // expect: cast
                  std::any_cast<Widget>(lookup(1)); // expect: cast saying `Widget`
                  std::bitset<3>().any();
                }
                """);
    }
}
