package dev.cgloss.topics.initialization;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class NarrowingConversionTest extends TopicTest {
    @Test
    void followsEachValueToItsTarget() {
        check("c++20", """
                struct P { int x; char c; };
                struct C { C(int, float); int m; C(double d) : m{d} {} }; // expect: fraction
                #define BIG (200 + 100)
                void take(P);
                void f(double d, int i, std::vector<int> all) {
                  P p{.x = d}; // expect: fraction
                  P q{1, BIG}; // expect: constant saying `BIG` (300)
                  C c{1, d}; // expect: variable saying `float`
                  std::vector<int> v{1, 2.5}; // expect: fraction
                  std::array<char, 1> a{i}; // expect: variable
                  int n{all.size()}; // expect: variable
                  take({d, 'c'}); // expect: fraction
                  i = {d}; // expect: fraction
                  std::byte b{256}; // expect: constant
                  float big{1e300}; // expect: constant
                  P *made = new P[1]{{d}}; // expect: fraction
                }
                """);
    }

    @Test
    void staysQuietWhereNothingIsLostOrKnown() {
        check("c++17", """
                struct Two { Two(int); Two(double); };
                template <class T> auto fits(T t) -> decltype(int{t});
                template <int N> char code() { return char{N}; }
                void f(double d, char c) {
                  Two two{d};
                  std::pair<int, int> pair{d, d};
                  std::optional<int> maybe{d};
                  int a{c}, b{unknown};
                  Unknown u{d};
                  double e{1};
                }
                """);
    }
}
