package dev.cgloss.lenses.calls;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.parse.PasteParser;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import java.util.List;
import org.junit.jupiter.api.Test;

class CallLensTest {
    private static List<ResolvedCall> callsIn(String code) {
        return CallLens.of(new Semantics(PasteParser.parse(Snippet.of(code, Standard.CPP17))));
    }

    private static List<String> storyOf(String code) {
        List<ResolvedCall> calls = callsIn(code);
        assertThat(calls).hasSize(1);
        return calls.get(0).candidates().stream()
                .map(c -> c.signature() + c.deduced() + " " + c.reason())
                .toList();
    }

    @Test
    void saysWhyEachCandidateLost() {
        assertThat(storyOf("void f(double); void f(int); void f(int, int); void f(char *); void g(short s) { f(s); }"))
                .containsExactly(
                        "f(int)[] The best fit (argument 1 needs a promotion to int).",
                        "f(double)[] For argument 1 it needs a standard conversion to double, where the winner needs only a promotion to int.",
                        "f(int, int)[] It needs more arguments.",
                        "f(char *)[] Argument 1, an lvalue of short, does not convert to char *.");
    }

    @Test
    void showsWhatWasDeduced() {
        assertThat(
                        storyOf(
                                "template <class T, int N, class... R> void f(T (&)[N], R &&...); void g(int n) { long a[3]; f(a, n, 'c'); }"))
                .singleElement()
                .asString()
                .contains("[T = long, N = 3, R = <int &, char>]");
    }

    @Test
    void aMembersObjectIsAnOperandToo() {
        assertThat(storyOf("struct S { int at(int); int at(int) const; }; void g(const S &s) { s.at(1); }"))
                .containsExactly(
                        "at(int) const[] The best fit (an exact match).",
                        "at(int)[] It cannot be called on this object: the qualifiers or the value category do not fit.");
    }

    @Test
    void aConstructionHasImplicitCandidates() {
        assertThat(storyOf("struct S { S(int); S(long) = delete; }; S s(1L);"))
                .contains("S(long)[] The best fit (an exact match). It is deleted, so the call is an error.")
                .anyMatch(line -> line.startsWith("S(const S &) (implicit)"));
    }

    @Test
    void anAmbiguousCallReachesNothing() {
        assertThat(callsIn("void f(long); void f(double); void g() { f(1); }"))
                .singleElement()
                .satisfies(call -> {
                    assertThat(call.outcome()).isEqualTo("ambiguous");
                    assertThat(call.chosen()).isNull();
                });
    }

    @Test
    void leavesOutWhatHasNoChoiceOrIsOnlyTheLibrarys() {
        assertThat(callsIn("""
                struct P {}; std::ostream &operator<<(std::ostream &, P);
                void f(int);
                void g() { f(1); unknown(2); std::cout << 1; }
                """)).isEmpty();
    }
}
