package dev.cgloss.topics.library;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class VectorFromRangeTest extends TopicTest {
    @Test
    void recognisesIteratorsByTypeOrForm() {
        check("c++17", """
                void f(const std::string &text, std::istream &in, const char *raw) {
                  int table[] = {1, 2, 3};
                  std::vector<int> a(table, table + 3); // expect: construct
                  std::list<Item> b(items.begin() + 1, items.end()); // expect: construct
                  std::vector<char> c{text.begin(), text.end()}; // expect: construct
                  std::vector<int> d(std::istream_iterator<int>(in), {}); // expect: construct
                  std::vector<Byte> e(buffer, buffer + used); // expect: construct
                  std::string backwards(text.rbegin(), text.rend()); // expect: construct
                  std::string prefix(raw, 3);
                  std::string part(raw, used);
                  a.assign(3, 0);
                  std::vector<std::string> words{raw, raw};
                }
                template <class It> void g(It first, It last) { std::set<int> s(first, last); } // expect: unique-keys
                """);
    }

    @Test
    void readsUnknownIteratorsByTheirNames() {
        check("c++17", """
                void f() {
                  std::vector<int> a(std::begin(table), std::end(table)); // expect: construct saying `std::begin(table)`
                  std::vector<int> b(it1, it2); // expect: construct
                  std::vector<int> c(W + 1, INF);
                }
                """);
    }
}
