package dev.cgloss.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.source.Standard;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.junit.jupiter.api.Test;

class CallsTest {

    /** Each candidate of the last statement's call, with its verdict. */
    private static List<String> verdicts(String code) {
        Semantics semantics = Differential.read(code, Standard.CPP17);
        return semantics.calls().resolutionAt(last(semantics)).orElseThrow().candidates().stream()
                .map(candidate -> candidate.function() + " " + candidate.verdict())
                .toList();
    }

    private static String callee(String code) {
        Semantics semantics = Differential.read(code, Standard.CPP17);
        return semantics
                .calls()
                .at(last(semantics))
                .map(call -> call.name() + call.type().parameters())
                .orElse("none");
    }

    private static IASTExpression last(Semantics semantics) {
        List<IASTExpression> statements = Differential.statementsIn(semantics);
        return statements.get(statements.size() - 1);
    }

    @Test
    void keepsWhyEachCandidateLost() {
        assertThat(verdicts("""
                void f(int); void f(long); void f(char *); void f(); void f(int, int);
                template <class T> void f(T); template <class T> void f(T *);
                void g() { f(1); }
                """))
                .containsExactlyInAnyOrder(
                        "f(int) CHOSEN",
                        "f(long) WORSE_CONVERSION",
                        "f(char *) NO_CONVERSION",
                        "f() TOO_MANY_ARGUMENTS",
                        "f(int, int) TOO_FEW_ARGUMENTS",
                        "f(int) IS_TEMPLATE",
                        "f(T *) DEDUCTION_FAILED");
        assertThat(verdicts("void f(long); void f(double); void g() { f(1); }"))
                .containsExactly("f(long) TIED", "f(double) TIED");
    }

    @Test
    void looksUpWhatTheCompilerWould() {
        assertThat(verdicts("void f(long); void g() { f(1); } void f(int);")).containsExactly("f(long) CHOSEN");
        assertThat(callee("namespace n { struct S {}; void f(S); } void f(int); void g(n::S s) { f(s); }"))
                .isEqualTo("f[n::S]");
        assertThat(callee("struct B { void f(int); }; struct D : B { void f(double); }; void g(D d) { d.f(1); }"))
                .isEqualTo("f[double]");
        assertThat(
                        callee(
                                "struct B { void f(int); }; struct D : B { using B::f; void f(double); }; void g(D d) { d.f(1); }"))
                .isEqualTo("f[int]");
        assertThat(verdicts("template <class T> void f(T); void f(int); void g() { f<long>(1); }"))
                .containsExactly("f(long) CHOSEN");
    }

    @Test
    void theObjectTakesPart() {
        assertThat(verdicts("struct S { void f(); void f() const; }; void g(std::unique_ptr<const S> p) { p->f(); }"))
                .containsExactly("f() NO_CONVERSION", "f() const CHOSEN");
        assertThat(verdicts("struct S { void f() &; void f() &&; }; void g() { S().f(); }"))
                .containsExactly("f() & NO_CONVERSION", "f() && CHOSEN");
    }

    @Test
    void anAssignmentFromATemporaryMovesUnlessTheMoveIsSuppressed() {
        assertThat(callee("struct S { std::string s; }; void g(S s) { s = S(); }"))
                .isEqualTo("operator =[S &&]");
        assertThat(callee("struct S { ~S(); }; void g(S s) { s = S(); }")).isEqualTo("operator =[const S &]");
        assertThat(callee("void g(std::string s) { s += 1.5; }")).isEqualTo("operator +=[char]");
    }

    @Test
    void aTemplateTemplateParameterThatCdtCannotDeduceIsNoFailure() {
        assertThat(
                        verdicts(
                                "template <template <class...> class C, class T> void f(C<T>); void g(std::vector<int> v) { f(v); }"))
                .singleElement()
                .asString()
                .doesNotEndWith("DEDUCTION_FAILED");
    }

    @Test
    void anUnknownArgumentDecidesNothing() {
        assertThat(verdicts("void f(int); void f(char *); void g(Widget w) { f(w); }"))
                .containsExactly("f(int) UNKNOWN", "f(char *) UNKNOWN");
    }
}
