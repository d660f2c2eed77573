package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class ExtremeElementTest extends TopicTest {
    @Test
    void tellsWhatBecomesOfTheIterator() {
        check("c++20", """
                vector<int> v;
                auto it = max_element(v.begin(), v.end()); // expect: iterator saying largest
                int top = max_element(v.begin(), v.end()); // expect: as-number
                int at = distance(v.begin(), min_element(v.begin(), v.end())); // expect: index saying smallest
                cout << *std::ranges::max_element(v); // expect: value
                cout << min_element(people.begin(), people.end(), by_age)->name; // expect: value
                """);
    }
}
