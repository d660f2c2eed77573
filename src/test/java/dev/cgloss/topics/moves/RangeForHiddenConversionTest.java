package dev.cgloss.topics.moves;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class RangeForHiddenConversionTest extends TopicTest {
    @Test
    void comparesWithTheElementOfAMap() {
        check("c++17", """
                using Map = std::map<std::string, int>;
                void f(Map m, std::map<QString, Widget> unknown, std::vector<std::pair<std::string, int>> pairs) {
                  for (const std::pair<std::string, int> &e : m) {} // expect: map-key
                  for (const std::pair<QString, Widget> &e : unknown) {} // expect: map-key
                  for (const Map::value_type &e : m) {}
                  for (const std::pair<std::string, int> &e : pairs) {}
                }
                """);
    }
}
