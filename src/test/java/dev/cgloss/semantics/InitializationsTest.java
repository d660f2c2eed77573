package dev.cgloss.semantics;

import static dev.cgloss.source.Standard.CPP14;
import static dev.cgloss.source.Standard.CPP17;
import static dev.cgloss.source.Standard.CPP20;
import static dev.cgloss.source.Standard.CPP23;
import static dev.cgloss.source.Standard.CPP98;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.source.Span;
import dev.cgloss.source.Standard;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.junit.jupiter.api.Test;

/** What no type trait shows: the kind of an initialization, its constructor, and what is elided. */
class InitializationsTest {
    private static final String WORLD = """
            struct T { T(); T(int); T(const T &); T(T &&); }; struct Derived : T {};
            struct Point { int x, y; }; struct Pinned { Pinned(int); Pinned(Pinned &&) = delete; };
            T make(); void take(T); void look(const T &);
            """;

    /** Of what is written between the marks {@code «} and {@code »}. */
    private static String at(Standard standard, String marked) {
        String code = WORLD + marked;
        Span span = new Span(code.indexOf('«'), code.indexOf('»') - 1);
        Semantics semantics = Differential.read(code.replaceAll("[«»]", ""), standard);
        Initializations all = Initializations.of(semantics);
        Initialization found = semantics.nodes().stream()
                .filter(node -> semantics.paste().spanOf(node).equals(Optional.of(span)))
                .flatMap(node -> (node instanceof IASTInitializerClause value
                                ? all.by(value)
                                : Optional.<Initialization>empty())
                        .or(() -> all.at(node)).stream())
                .findFirst()
                .orElseThrow();
        return Stream.of(
                        found.kind(),
                        found.function().map(Signature::role).orElse(null),
                        found.elision(),
                        found.outcome())
                .filter(part ->
                        part != null && part != Initialization.Elision.NONE && part != Initialization.Outcome.FINE)
                .map(Object::toString)
                .collect(Collectors.joining(" "));
    }

    @Test
    void tellsTheKindsApart() {
        assertThat(at(CPP17, "T «t»;")).isEqualTo("DEFAULT DEFAULT_CONSTRUCTOR");
        assertThat(at(CPP17, "T «t{}»;")).isEqualTo("VALUE DEFAULT_CONSTRUCTOR");
        assertThat(at(CPP17, "T «t(1)»;")).isEqualTo("DIRECT OTHER_CONSTRUCTOR");
        assertThat(at(CPP17, "T «t = 1»;")).isEqualTo("COPY OTHER_CONSTRUCTOR");
        assertThat(at(CPP17, "T «t = {1}»;")).isEqualTo("LIST OTHER_CONSTRUCTOR");
        assertThat(at(CPP17, "Point «p{}»;")).isEqualTo("AGGREGATE");
        assertThat(at(CPP17, "const T «&r = 1»;")).isEqualTo("REFERENCE OTHER_CONSTRUCTOR");
        assertThat(at(CPP17, "int *p = «new int()»;")).isEqualTo("COPY");
        assertThat(at(CPP17, "void f() { «new int()»; }")).isEqualTo("VALUE");
        assertThat(at(CPP17, "struct S { T t; S(T a) : «t(a)» {} };")).isEqualTo("DIRECT COPY_CONSTRUCTOR");
    }

    @Test
    void parenthesesFillAnAggregateFromCpp20() {
        assertThat(at(CPP17, "Point «p(1, 2)»;")).isEqualTo("DIRECT NO_CONSTRUCTOR");
        assertThat(at(CPP20, "Point «p(1, 2)»;")).isEqualTo("PARENTHESIZED_AGGREGATE");
    }

    @Test
    void aTemporaryNeedsItsMoveOnlyBeforeCpp17() {
        assertThat(at(CPP14, "T «t = make()»;")).isEqualTo("COPY MOVE_CONSTRUCTOR ALLOWED");
        assertThat(at(CPP17, "T «t = make()»;")).isEqualTo("COPY GUARANTEED");
        assertThat(at(CPP17, "void f() { take(«make()»); }")).isEqualTo("COPY GUARANTEED");
        assertThat(at(CPP14, "Pinned «p = 1»;")).isEqualTo("COPY OTHER_CONSTRUCTOR ALLOWED DELETED");
        assertThat(at(CPP17, "Pinned «p = 1»;")).isEqualTo("COPY OTHER_CONSTRUCTOR");
    }

    @Test
    void aReturnedLocalIsMovedAndMayBeElided() {
        assertThat(at(CPP17, "T f() { T t; return «t»; }")).isEqualTo("COPY MOVE_CONSTRUCTOR NAMED_RETURN");
        assertThat(at(CPP17, "T f() { const T t; return «t»; }")).isEqualTo("COPY COPY_CONSTRUCTOR NAMED_RETURN");
        assertThat(at(CPP17, "T f(T t) { return «t»; }")).isEqualTo("COPY MOVE_CONSTRUCTOR");
        assertThat(at(CPP17, "T f() { static T t; return «t»; }")).isEqualTo("COPY COPY_CONSTRUCTOR");
        assertThat(at(CPP17, "T f(T &t) { return «t»; }")).isEqualTo("COPY COPY_CONSTRUCTOR");
        assertThat(at(CPP17, "void f(T t) { [&]() -> T { return «t»; }; }")).isEqualTo("COPY COPY_CONSTRUCTOR");
        assertThat(at(CPP98, "Point f() { Point p; return «p»; }")).isEqualTo("COPY COPY_CONSTRUCTOR NAMED_RETURN");
    }

    @Test
    void laterStandardsMoveMoreOnReturn() {
        // C++17 copies, and clang moves all the same.
        assertThat(at(CPP17, "T f(T &&t) { return «t»; }")).isEqualTo("COPY UNKNOWN");
        assertThat(at(CPP20, "T f(T &&t) { return «t»; }")).isEqualTo("COPY MOVE_CONSTRUCTOR");
        assertThat(at(CPP20, "T f(Derived d) { return «d»; }")).isEqualTo("COPY MOVE_CONSTRUCTOR");
        assertThat(at(CPP20, "T &f(T &&t) { return «t»; }")).isEqualTo("REFERENCE");
        assertThat(at(CPP23, "T &f(T &&t) { return «t»; }")).isEqualTo("REFERENCE NO_CONVERSION");
    }

    @Test
    void aThrownVariableIsCopiedIfAHandlerCanStillSeeIt() {
        assertThat(at(CPP17, "void f() { T t; throw «t»; }")).isEqualTo("COPY MOVE_CONSTRUCTOR");
        assertThat(at(CPP17, "void f() { T t; try { throw «t»; } catch (...) {} }"))
                .isEqualTo("COPY COPY_CONSTRUCTOR");
    }

    @Test
    void followsElementsAndLoopVariablesThroughTheLibrary() {
        assertThat(at(CPP17, "void f(T t) { std::vector<T> v{«t», t}; }")).isEqualTo("COPY COPY_CONSTRUCTOR");
        assertThat(at(CPP17, "std::vector<int> «v{3, 4}»;")).isEqualTo("LIST LIST_CONSTRUCTOR");
        assertThat(at(CPP17, "std::vector<std::string> «v{3}»;")).isEqualTo("LIST OTHER_CONSTRUCTOR");
        assertThat(at(CPP17, "void f(std::vector<T> v) { for (auto «t» : v) {} }"))
                .isEqualTo("COPY COPY_CONSTRUCTOR");
        assertThat(at(CPP17, "void f(std::map<int, T> m) { for (const std::pair<int, T> «&e» : m) {} }"))
                .isEqualTo("REFERENCE OTHER_CONSTRUCTOR");
        assertThat(at(CPP17, "void f(std::unique_ptr<T> p) { auto «q = p»; }"))
                .isEqualTo("COPY COPY_CONSTRUCTOR DELETED");
        assertThat(at(CPP17, "std::unique_ptr<T> «p = new T»;")).isEqualTo("COPY EXPLICIT");
        assertThat(at(CPP17, "std::function<void()> «f = [] {}»;")).isEqualTo("COPY OTHER_CONSTRUCTOR");
    }

    @Test
    void namesTheFailure() {
        assertThat(at(CPP17, "Point «p{1, 2, 3}»;")).isEqualTo("AGGREGATE TOO_MANY_VALUES");
        assertThat(at(CPP17, "Point «p{1.5}»;")).isEqualTo("AGGREGATE NARROWING");
        assertThat(at(CPP17, "const Point «p»;")).isEqualTo("DEFAULT DEFAULT_CONSTRUCTOR NEEDS_INITIALIZER");
        assertThat(at(CPP17, "Pinned «row[2] = {1}»;")).isEqualTo("AGGREGATE OMITTED_PART");
        assertThat(at(CPP17, "struct S { virtual void f() = 0; }; S «s»;"))
                .isEqualTo("DEFAULT DEFAULT_CONSTRUCTOR ABSTRACT");
        assertThat(at(CPP17, "class S { S(); }; S «s»;")).isEqualTo("DEFAULT DEFAULT_CONSTRUCTOR INACCESSIBLE");
        assertThat(at(CPP17, "class S { S(); static void f(); }; void S::f() { S «s»; }"))
                .isEqualTo("DEFAULT DEFAULT_CONSTRUCTOR");
    }

    @Test
    void returningAVoidCallInitializesNothing() {
        Semantics semantics = Differential.read("void f(); void g() { return f(); }", CPP17);
        IASTFunctionCallExpression call = Nodes.within(semantics.paste().ast(), IASTFunctionCallExpression.class)
                .get(0);
        assertThat(Initializations.of(semantics).by(call)).isEmpty();
    }

    @Test
    void whatCannotBeSeenIsNeverAFailure() {
        assertThat(at(CPP17, "Widget «w(1)»;")).isEqualTo("DIRECT UNKNOWN");
        assertThat(at(CPP17, "Pinned «p(1 + unknown)»;")).isEqualTo("DIRECT UNKNOWN");
        assertThat(at(CPP17, "struct S { S(int);\n ...\n };\nS «s»;")).isEqualTo("DEFAULT UNKNOWN");
        assertThat(at(CPP17, "struct S : Widget { using Widget::Widget; }; S «s(1)»;"))
                .isEqualTo("DIRECT UNKNOWN");
        assertThat(at(CPP20, "struct S { template <class U> requires (sizeof(U) > 9) S(U); }; S «s(1)»;"))
                .isEqualTo("DIRECT UNKNOWN");
        assertThat(at(CPP20, "struct S { explicit(sizeof(int) > 9) S(int); }; S «s = 1»;"))
                .isEqualTo("COPY UNKNOWN");
    }
}
