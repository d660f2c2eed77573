package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class BackInserterTest extends TopicTest {
    @Test
    void needsADestinationThatIsCertainlyEmpty() {
        check("c++17", """
                void f(const std::vector<int> &in, std::vector<int> &given) {
                  std::vector<Item> items;
                  std::transform(in.begin(), in.end(), items.begin(), make_item); // expect: empty-destination saying `transform`
                  std::string text;
                  std::fill_n(std::begin(text), 3, 'x'); // expect: empty-destination
                  std::vector<int> resized;
                  resized.resize(in.size());
                  std::copy(in.begin(), in.end(), resized.begin());
                  std::copy(in.begin(), in.end(), given.begin());
                  std::vector<int> source;
                  std::copy(source.begin(), source.end(), std::back_inserter(unseen)); // expect: inserter
                }
                """);
    }
}
