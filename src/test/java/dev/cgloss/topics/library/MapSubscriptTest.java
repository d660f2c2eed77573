package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class MapSubscriptTest extends TopicTest {
    @Test
    void namesTheValueThatIsInserted() {
        check("c++17", """
                map<string, int> counts;
                unordered_map<Key, map<int, Node *>> nested;
                map<int, bool> seen;
                vector<int> plain(3);
                counts[word]++; // expect: access saying the value 0
                nested[key][2] = 0; // expect: access // expect: assign saying null pointer
                if (seen[4]) plain[0] = 1; // expect: access saying `false`
                """);
    }

    @Test
    void isAnErrorOnlyWhereItIsCompiled() {
        check("c++17", """
                struct Price { Price(int); };
                struct Shop {
                  std::map<int, int> stock;
                  mutable std::map<int, int> cache;
                  int left(int id) const { return stock[id]; } // expect: const-map
                  int cached(int id) const { return cache[id]; } // expect: access
                };
                template <class T> void unused(std::map<int, Price> &prices) { prices[1]; }
                template <class K> int get(std::map<K, int> &m, K k) { return m[k]; } // expect: access
                """);
    }

    @Test
    void assignsWithoutADefaultConstructor() {
        checkFix(
                "c++17",
                "insert-or-assign",
                "struct P { P(int); }; void f(std::map<int, P> &m) { m[1] = P(2); }",
                "struct P { P(int); }; void f(std::map<int, P> &m) { m.insert_or_assign(1, P(2)); }");
    }

    @Test
    void followsPointersAndAutoToAMapOfUnknownTypes() {
        check("c++17", """
                std::map<int, Widget> &all();
                void f(std::map<int, Widget> *widgets) {
                  (*widgets)[1].show(); // expect: access
                  widgets[0].clear();
                  auto &same = all();
                  same[2].show(); // expect: access saying `Widget`
                  auto self = self;
                  self[1];
                }
                """);
    }
}
