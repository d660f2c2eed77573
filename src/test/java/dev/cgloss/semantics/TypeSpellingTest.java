package dev.cgloss.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.parse.PasteParser;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeSpellingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c17   | int (*x[4])(char);                              | int (*[4])(char)
            c17   | typedef int row[3]; const row *const x;         | const int (*const)[3]
            c17   | void (*x(int, void (*)(int)))(void);            | void (*(int, void (*)(int)))(void)
            c17   | struct p { int a; } x[] = {1, 2};               | struct p[2]
            c17   | typedef struct { int a; } cell; cell *x;        | cell *
            c17   | size_t *x;                                      | size_t *
            c17   | const GLuint *x;                                | const GLuint *
            c++17 | struct S { int f() const; }; int (S::*x)() const; | int (S::*)() const
            c++17 | std::map<std::string, std::vector<int>> x;      | std::map<std::string, std::vector<int>>
            c++17 | std::vector<bool> x;                            | std::vector<bool>
            c++17 | std::unique_ptr<int[]> x;                       | std::unique_ptr<int[]>
            c++17 | std::set<int, std::greater<int>> x;             | std::set<int, std::greater<int>>
            c++17 | std::set<int, std::less<long>> x;               | std::set<int, std::less<long>>
            c++17 | std::chrono::duration<long, std::ratio<60>> x;  | std::chrono::duration<long, std::ratio<60>>
            c++17 | template <class T> struct B; template <class T> void f(T t) { B<decltype(t + 1)> *x; } | B<decltype(…)> *
            c++17 | auto x = std::this_thread::get_id();            | std::thread::id
            c++17 | std::vector<int> v; auto x = v.begin();         | std::vector<int>::iterator
            """)
    void aTypeIsSpelledAsSourceCode(String standard, String code, String spelling) {
        Semantics semantics = new Semantics(
                PasteParser.parse(Snippet.of(code, Standard.withId(standard).orElseThrow())));

        assertThat(semantics.nodes().stream()
                        .filter(node -> node instanceof IASTDeclarator declarator
                                && declarator.getName().toString().equals("x"))
                        .map(node -> semantics
                                .declarations()
                                .typeOf((IASTDeclarator) node)
                                .toString()))
                .containsExactly(spelling);
    }
}
