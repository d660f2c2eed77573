package dev.cgloss.parse.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.source.Standard;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstructsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            c++20 | CONSTEVAL                 | consteval int yes(int no) { return no; }
            c++20 | CONSTEVAL                 | int no() { struct S { consteval int yes(); }; }
            c++20 | CONSTINIT                 | constinit int yes = 1; int no;
            c23   | C_CONSTEXPR               | constexpr int yes = 1; const int no = 1;
            c23   | C_AUTO                    | void f() { auto yes = 1; auto int no = 1; }
            c++20 | STATIC_ARRAY_PARAMETER    | void f(int yes[static 4], int no[4]);
            c++20 | EXPLICIT_CONDITIONAL      | struct yes { explicit(N > 1) yes(int no); };
            c++23 | EXPLICIT_OBJECT_PARAMETER | struct S { void yes(this S &self); void no(S); };
            c++23 | EXPLICIT_OBJECT_PARAMETER | struct S { void f(this S &yes, int no); };
            c11   | ALIGNAS                   | struct s { _Alignas(8) char first, yes; char no; };
            c++11 | ALIGNAS                   | struct s { alignas(8) char yes; char no; };
            c++11 | ALIGNAS                   | struct s { char no, yes alignas(8); };
            c11   | ATOMIC                    | struct s { _Atomic(int) yes; int no; };
            c11   | ATOMIC                    | int *_Atomic yes, no;
            c11   | THREAD_LOCAL              | static _Thread_local int yes; static int no;
            c++20 | ABBREVIATED_TEMPLATE      | void yes(auto v, int no);
            c++20 | CONCEPT                   | template <class T> concept yes = true; template <class T> bool no = true;
            """)
    void aDeclarationKnowsItsOwnConstructs(String standard, Construct kind, String code) {
        Reading reading = Reading.whole(standard, code);
        assertThat(reading.constructs().has(kind, reading.declared("yes"))).isTrue();
        assertThat(reading.constructs().has(kind, reading.declared("yes").getParent()))
                .isTrue();
        assertThat(reading.constructs().has(kind, reading.declared("yes").resolveBinding()))
                .isTrue();
        assertThat(reading.constructs().has(kind, reading.declared("no"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            template <std::integral T> void f(T);                   | true
            template <class T> requires C<T> void f(T) {}           | true
            template <class T> void f(T) requires C<T>;             | true
            void f(std::integral auto v);                           | true
            void f(auto v);                                         | false
            template <Length N> void f(int (&a)[N]);                | false
            template <Sortable T> void f(T &t);                     | true
            void f() { std::integral auto v = 1; }                  | false
            void f() { auto g = [](auto v) requires true {}; }      | false
            template <class T> void f(T) { if (requires { 1; }) {} } | false
            """)
    void knowsWhetherAFunctionIsConstrained(String code, boolean constrained) {
        Reading reading = Reading.whole("c++20", code);
        assertThat(reading.constructs().isConstrained(reading.declared("f"))).isEqualTo(constrained);
    }

    @Test
    void aCoroutineIsTheInnermostFunction() {
        Reading reading = Reading.whole("c++20", "T a() { if (1) co_return; } T b() { auto l = [] { co_yield 1; }; }");
        assertThat(reading.all(IASTFunctionDefinition.class).map(reading.constructs()::isCoroutine))
                .containsExactly(true, false);
        assertThat(reading.all(ICPPASTLambdaExpression.class).map(reading.constructs()::isCoroutine))
                .containsExactly(true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            c++20 | BRACED_DESIGNATOR        | P p{.x{1}, .y = {2}};                    | .x{1}
            c++20 | IF_CONSTEVAL             | void f() { if !consteval {} }            | !consteval
            c++20 | REQUIRES_CLAUSE          | template <class T> requires A<T> int f(); | requires A<T>
            c++20 | KEYWORD_AS_NAME          | int concept;                             | concept
            c23   | COMPOUND_LITERAL_STORAGE | int *p = (static int[]){1};              | static
            c23   | C_ENUM_UNDERLYING_TYPE   | enum e : unsigned char { a };            | unsigned char
            c23   | C_NULLPTR                | int *p = nullptr;                        | nullptr
            c23   | LABEL_BEFORE_DECLARATION | void f() { here: int x; }                | here:
            """)
    void knowsWhereAConstructIs(String standard, Construct kind, String code, String text) {
        assertThat(Reading.whole(standard, code).constructs().spansOf(kind))
                .map(span -> span.in(code))
                .containsExactly(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            c17   | int x = 1;                              |
            c17   | void f() { done: }                      |
            c99   | _Static_assert(1, "");                  | c11
            c17   | int *p = nullptr;                       | c23
            c17   | void f() { auto x = 1.5; }              | c23
            c17   | int x = 1'000;                          | c23
            c++17 | bool b = 1 <=> 2 < 0;                   | c++20
            c++20 | void f(int a[static 1]);                |
            c++20 | import std;                             | c++23
            c++20 | struct G { int operator[](int, int); }; | c++23
            c++20 | struct G { int operator[](P<int, int>); }; |
            """)
    void knowsTheNewestStandardNeeded(String standard, String code, String needed) {
        assertThat(Reading.whole(standard, code).constructs().newestNeeded().map(Standard::id))
                .isEqualTo(Optional.ofNullable(needed));
    }
}
