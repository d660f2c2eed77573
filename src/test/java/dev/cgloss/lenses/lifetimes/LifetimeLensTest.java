package dev.cgloss.lenses.lifetimes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.lenses.lifetimes.Trace.Event;
import dev.cgloss.parse.PasteParser;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LifetimeLensTest {
    private static final String W = "struct W { int v = 0; W() {} W(const W&) {} W(W&&) {} ~W() {} };\n";

    @Test
    void looseStatementsAreFollowed() {
        assertThat(eventsOf(W + "W a;\nW b = std::move(a);\nb.v = 1;"))
                .containsExactly("construct a", "move-construct b", "destroy b", "destroy a");
        assertThat(eventsOf(W + "W a;\nW b = a;"))
                .containsExactly("construct a", "copy-construct b", "destroy b", "destroy a");
    }

    @Test
    void thereIsNoTraceWithNothingToRun() {
        String code = W + "void f() { W w; }";
        assertThat(LifetimeLens.of(new Semantics(PasteParser.parse(code, Standard.CPP17, Target.X86_64_LINUX))))
                .isEmpty();
    }

    @Test
    void partsAreNamedAfterTheirOwner() {
        assertThat(eventsOf(W + "struct D : W { W m[1]; D() {} };\nint main() { new D; }"))
                .containsExactly("construct heap#1 as W", "construct heap#1.m[0]", "construct heap#1");
    }

    @Test
    void anElisionSaysWhetherItIsPromised() {
        String code = W + "W make() { W local; return local; }\nint main() { W w = make(); }";
        assertThat(elisionsIn(code, Standard.CPP17)).containsExactly(true, false);
        assertThat(elisionsIn(code, Standard.CPP14)).containsExactly(true, true);
    }

    @Test
    void aMoveThatOnlySomeCompilersElideIsMarked() {
        Trace trace = Traces.of(W + "W make() { { W local; return local; } }\nint main() { make(); }", Standard.CPP17);
        assertThat(trace.events())
                .filteredOn(Event::optionalElision)
                .extracting(Event::event)
                .containsExactly(Trace.Kind.MOVE_CONSTRUCT);
    }

    @Test
    void argumentsHaveNoOrderButValuesInBracesDo() {
        String code = W + "struct P { P(W a, W b) {} };\nint main() { W w; P x(w, w); P y{w, w}; }";
        assertThat(Traces.of(code, Standard.CPP17).events())
                .filteredOn(event -> event.object().equals("a"))
                .extracting(Event::unspecifiedOrder)
                .containsExactly(true, true, false, false);
    }

    @Test
    void specialMembersThatAreOnlyDeclaredStillCount() {
        String code =
                "struct S { S(); S(const S&); S& operator=(const S&); ~S(); };\nint main() { S a, b = a; a = b; }";
        assertThat(eventsOf(code))
                .containsExactly("construct a", "copy-construct b", "copy-assign a", "destroy b", "destroy a");
        assertThat(Traces.of(code, Standard.CPP17).assumptions()).hasSize(4);
    }

    @Test
    void anUnknownConditionThatOnlyPrintsIsPassedOver() {
        assertThat(eventsOf(W + "int main(int n, char**) { W w; if (n > 1) std::cout << w.v << std::endl; }"))
                .containsExactly("construct w", "destroy w");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            int n = 0; std::cin >> n; if (n) W x;             | n                  | condition
            int n = 0; int* p = &n; hidden(p); while (n) W(); | n                  | condition
            hidden(0); if (global) W x;                       | global             | condition
            int n[2] = {}; n[rand()] = 1; if (n[0]) W x;      | n[0]               | condition
            std::vector<W> all(2);                            | all(2)             | std::vector<W>
            QList<W> all(2);                                  | all(2)             | template
            using All = QList<W>; All all(2);                 | all(2)             | template
            shared = &w; hidden(0);                           | hidden(0)          | handed to
            hidden(w);                                        | hidden(w)          | not shown
            void* p = &w; hidden(p);                          | hidden(p)          | handed to
            std::function<void()> f = [] { W x; };            | f = [] { W x; }    | lambda
            atexit(callback);                                 | atexit(callback)   | may call it
            generic(w);                                       | generic(w)         | template
            try { std::stoi("x"); } catch (...) { W x; }      | std::stoi("x")     | throws
            throw 1;                                          | throw 1            | std::terminate
            exit(0);                                          | exit(0)            | exit
            W* p = new W; delete p; delete p;                 | delete p           | undefined
            W* p = new W[2]; delete p;                        | delete p           | undefined
            struct D : W {}; W* p = new D; delete p;          | delete p           | virtual destructor
            W* p; { W x; p = &x; } W y = *p;                  | y = *p             | after its destruction
            w = W();                                          | w = W()            | compile
            class N { N(N&); public: N() {} } n; [](N) {}(n); | [](N) {}(n)        | compile
            goto end; end:;                                   | goto end;          | goto
            w.~W();                                           | w.~W()             | cannot be told
            """)
    void stopsAndSaysWhy(String statements, String place, String reason) {
        String code = W
                + "int global; W* shared; void callback() { W x; } template <class T> void generic(T& t) { T copy = t; }\n"
                + "int main() { W w; " + statements + " }";
        Trace trace = Traces.of(code, Standard.CPP17);

        assertThat(trace.complete()).isFalse();
        assertThat(trace.reason()).contains(reason);
        assertThat(Traces.textAt(code, trace.stoppedAt())).isEqualTo(place);
        assertThat(trace.events())
                .filteredOn(event -> event.object().equals("w"))
                .hasSize(1);
    }

    @Test
    void stopsAtCodeThatIsLeftOut() {
        Trace trace = Traces.of(W + "int main() {\nW w;\n...\n}", Standard.CPP17);
        assertThat(trace.reason()).contains("left out");
        assertThat(trace.events()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int main() { for (;;) {} }                | steps
            int main() { W all[1000000000]; }         | events
            void f() { f(); } int main() { f(); }     | deeply
            """)
    void anEndlessProgramMeetsALimit(String code, String limit) {
        assertThat(Traces.of(W + code, Standard.CPP17).reason()).contains(limit);
    }

    private static List<Boolean> elisionsIn(String code, Standard standard) {
        return Traces.of(code, standard).events().stream()
                .filter(event -> event.event() == Trace.Kind.ELIDED)
                .map(Event::optionalElision)
                .toList();
    }

    private static List<String> eventsOf(String code) {
        Trace trace = Traces.of(code, Standard.CPP17);
        assertThat(trace.reason()).isNull();
        return trace.events().stream()
                .map(event -> event.event() + " " + event.object())
                .toList();
    }
}
