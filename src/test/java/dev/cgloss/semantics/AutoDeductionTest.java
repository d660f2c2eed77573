package dev.cgloss.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.source.Standard;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoDeductionTest {
    private static final String NAMES = """
            #include <map>
            #include <vector>
            struct S { int m; };
            const int c = 1; int n; int *p; int a[3]; const short grid[2][3] = {}; long fn(char);
            std::vector<int> v; const std::vector<int> cv; std::map<int, char> table;
            struct Free {}; double *begin(Free); double *end(Free);
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            auto x(c);                        | int
            auto x{c};                        | int
            auto &x{a};                       | int (&)[3]
            auto x = {c, n};                  | std::initializer_list<int>
            const auto &x = {a, p};           | const std::initializer_list<int *> &
            auto **x = &p;                    | int **
            auto *const *x = &p;              | int *const *
            auto *&x = p;                     | int *&
            const auto *x = a;                | const int *
            auto (*x)(char) = fn;             | long (*)(char)
            auto (&x)[3] = a;                 | int (&)[3]
            auto S::*x = &S::m;               | int S::*
            auto &&x = c;                     | const int &
            auto &&x = 1;                     | int &&
            decltype(auto) x((n));            | int &
            for (auto x : {1, 2}) {}          | int
            for (auto &x : {1, 2}) {}         | const int &
            for (auto x : grid) {}            | const short *
            for (auto &&x : cv) {}            | const int &
            for (decltype(auto) x : v) {}     | int &
            for (auto x : table) {}           | std::pair<const int, char>
            for (auto &x : Free()) {}         | double &
            auto x = {1, 2.0};                | …
            auto x{1, 2};                     | …
            auto *x = n;                      | …
            for (auto x : {1, 2.0}) {}        | …
            for (auto x : elsewhere) {}       | …
            """)
    void deducesAsTheCompilersDo(String statement, String type) {
        Semantics semantics = Differential.read(NAMES + "void f() { " + statement + " }", Standard.CPP17);
        assertThat(semantics.nodes().stream()
                        .filter(node -> node instanceof IASTDeclarator declarator
                                && Declarations.isOutermost(declarator)
                                && Names.declaredBy(declarator).toString().equals("x"))
                        .map(x -> semantics
                                .declarations()
                                .typeOf((IASTDeclarator) x)
                                .toString()))
                .containsExactly(type);
    }
}
