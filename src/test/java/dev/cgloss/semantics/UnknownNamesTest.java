package dev.cgloss.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.parse.PasteParser;
import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnknownNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CPP20|QString a; QString b = QString::number(a.size());|QString
            CPP20|std::no_such<int> x; boost::asio::io_context io;|std::no_such boost::asio
            CPP20|struct A { int x; }; struct B { int y; }; int f(A a) { return a.y; }|y
            CPP20|struct A { int x; }; int n = A::z;|A::z
            CPP20|void f(std::vector<int> v) { v.length(); }|length
            CPP20|struct A : Widget {}; void f(A a) { a.show(); }|Widget
            CPP20|struct A; void f(A *a) { a->show(); }|''
            CPP20|template<class T> void f(T t) { t.any(); typename T::x y; later(t); }|''
            CPP20|void g(int); void f() { g(1, 2); std::max(1, 2.0); sqrt(); }|''
            CPP20|[[gnu::cold]] void f() { goto out; __builtin_launder(0); }|''
            CPP20|std::vector<Item> items; auto n = items.size();|Item
            CPP20|int n = 1; n++; ...|''
            C17|int f(void) { return helper(total) + helper(1); }|helper total
            C17|struct P { int x; }; int f(struct P *p) { return p->x + p->y; }|y
            C17|int f(struct Q *q) { return q->y; }|''
            C17|void f(void) { HANDLE h = { .a = 1 }; h.b = __func__; }|HANDLE
            """)
    void listsEachUndeclaredNameOnce(Standard standard, String code, String expected) {
        Semantics semantics = new Semantics(PasteParser.parse(code, standard, Target.DEFAULT));
        assertThat(String.join(" ", UnknownNames.in(semantics))).isEqualTo(expected);
    }
}
