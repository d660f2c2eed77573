package dev.cgloss.lenses.expressions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.parse.PasteParser;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenLensTest {
    /** Of the token after the {@code @}. */
    private static Optional<String> meaningIn(String marked, Standard standard) {
        return TokenLens.of(new Semantics(PasteParser.parse(Snippet.of(marked.replace("@", ""), standard)))).stream()
                .filter(token -> token.range().startColumn() == marked.indexOf('@') + 1)
                .map(TokenMeaning::meaning)
                .findFirst();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @static int n;                                    | Internal linkage
            void f() { @static int n; }                       | static local
            struct A { @static int n; };                      | static data member
            struct A { template <class T> @static void f(); }; | static member function
            @extern int n;                                    | without defining
            @extern "C" void f();                             | Language linkage
            @inline namespace v1 {}                           | inline namespace
            @const char *p;                                   | pointed to is const
            char *@const p = 0;                               | pointer itself
            struct A { int f() @const; };                     | const member function
            @auto f() -> int;                                 | holds the place
            auto f() @-> int;                                 | return type follows
            @auto n = 1;                                      | from the initializer
            int f(@void);                                     | no arguments
            @void *p;                                         | any type
            int n, @&r = n;                                   | lvalue reference
            int n, *p = @&n;                                  | Address-of
            int n = 3 @& 1;                                   | Bitwise
            void f(int n) { [@&n] {}; }                       | Captures by reference
            struct A { void f() @&&; };                       | ref-qualifier
            template <class T> void f(T @&&t);                | forwarding
            struct A { int n @: 3; };                         | bit-field
            struct A { int n; A() @: n(1) {} };               | member initializers
            struct A {}; struct B @: A {};                    | base classes
            void f(int, @...);                                | variadic
            template <class@... T> void f(T... t);            | Declares a pack
            template <class... T> void f(T@... t);            | Declares a pack
            template <class... T> void f(T... t) { f(t@...); } | Expands
            void f(int n @= 1);                               | default argument
            struct A { virtual void f() @= 0; };              | pure virtual
            struct A { A() @= delete; };                      | deleted
            int @(*f)(char);                                  | group a declarator
            int (*f@)(char);                                  | group a declarator
            int (*f)@(char);                                  | its parameters
            void f(int a@[3]);                                | is a pointer
            template <class T> struct A {}; A<int@> a;        | template's arguments
            struct A { A operator*(A); }; A a, b = a @* a;    | operator*
            int n = (1@, 2);                                  | comma operator:
            int f(int, int), n = f(1@, 2);                    | Separates arguments
            """)
    void aTokenSaysWhatItMeansInItsPlace(String marked, String words) {
        assertThat(meaningIn(marked, Standard.CPP20)).get().asString().contains(words);
    }

    @Test
    void cHasMeaningsOfItsOwn() {
        assertThat(meaningIn("void f(int a[@static 3]);", Standard.C17))
                .get()
                .asString()
                .contains("at least");
        assertThat(meaningIn("void f(void) { @auto int n; }", Standard.C17))
                .get()
                .asString()
                .contains("storage class");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @const int a = 1, *b;
            void f() { int n = @...; }
            template <class T> void f(T) requires (sizeof(T) > 1) @&& true;
            """)
    void nothingIsSaidWhereNoOneMeaningIsCertain(String marked) {
        assertThat(meaningIn(marked, Standard.CPP20)).isEmpty();
    }
}
