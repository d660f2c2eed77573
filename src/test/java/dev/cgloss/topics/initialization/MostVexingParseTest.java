package dev.cgloss.topics.initialization;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class MostVexingParseTest extends TopicTest {
    @Test
    void findsTheIteratorPair() {
        check("c++17", """
                void f(std::istream &in) {
                  std::vector<int> v(std::istream_iterator<int>(in), std::istream_iterator<int>()); // expect: arguments
                  std::vector<int> w((std::istream_iterator<int>(in)), std::istream_iterator<int>());
                  double d = 1;
                  int i(int(d)); // expect: arguments saying `int(d)`
                  std::string s(); // expect: empty saying `std::string`
                }
                """);
    }

    @Test
    void leavesDeliberateDeclarationsAlone() {
        check("c++17", """
                struct T { T get(); };
                T at_file_scope();
                int f() {
                  extern T a();
                  void b();
                  T c(void);
                  T d(int);
                  T e(T (*make)());
                  T g() noexcept;
                  T &h();
                  int next();
                  return next();
                }
                """);
    }

    @Test
    void worksInAFragment() {
        check("c++17", """
                Widget w(); // expect: empty saying `Widget`
                w.show(); // expect: used-as-object saying line 1
                Widget x(makeThing());
                Widget y(convert(z));
                """);
    }

    @Test
    void findsAnArgumentAtFileScope() {
        check("c++17", """
                struct Clock {};
                struct Timer { Timer(Clock); };
                Timer lap(Clock()); // expect: arguments
                """);
    }

    @Test
    void doesNotApplyToC() {
        check("c11", """
                void f(void) { int next(); }
                """);
    }
}
