package dev.cgloss.topics.initialization;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class BracedListDeductionTest extends TopicTest {
    @Test
    void aForwardingFunctionCannotTakeBraces() {
        check("c++17", """
                struct P { int x, y; };
                template <class... A> void all(A &&...);
                template <class T> void one(const T &);
                void f(std::vector<P> v) {
                  v.emplace_back({1, 2}); // expect: undeduced
                  std::make_unique<P>({1, 2}); // expect: undeduced
                  all(1, {2}); // expect: undeduced saying `A`
                  one({a, b}); // expect: undeduced
                  int most = std::max({1, 2, 3}); // expect: deduced saying `std::initializer_list<int>`
                  auto loose = {a, b}; // expect: list saying a `std::initializer_list`:
                }
                """);
    }

    @Test
    void staysQuietWhereTheTypeComesFromElsewhere() {
        check("c++17", """
                struct P { int x, y; };
                template <class T> void one(T);
                template <class T> void two(T, T);
                template <class T = P> void defaulted(T);
                template <class T> void overloaded(T);
                void overloaded(P);
                auto trailing() -> P { return {1, 2}; }
                void f(std::vector<P> v, P p) {
                  one<P>({1, 2});
                  two(p, {1, 2});
                  defaulted({1, 2});
                  overloaded({1, 2});
                  v.push_back({1, 2});
                  auto [x, y]{p};
                }
                """);
    }

    @Test
    void onlyAWrapperEmplacesFromAList() {
        check("c++17", """
                void f(std::map<int, std::pair<int, int>> m, std::optional<std::vector<int>> o) {
                  m.emplace(1, {2, 3}); // expect: undeduced saying `m.emplace`
                  o.emplace({2, 3});
                  auto generic = [](auto value) {};
                  generic({1, 2}); // expect: undeduced saying `generic`
                }
                """);
    }
}
