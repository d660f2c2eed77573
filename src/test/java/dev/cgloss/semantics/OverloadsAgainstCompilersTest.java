package dev.cgloss.semantics;

import static dev.cgloss.semantics.Differential.pick;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.lenses.calls.CallLens;
import dev.cgloss.lenses.calls.ResolvedCall;
import dev.cgloss.source.Range;
import dev.cgloss.source.Standard;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each overload returns a type of a size of its own, so {@code sizeof} a call tells which one the compiler chose. */
class OverloadsAgainstCompilersTest {
    private static final int SETS = 150 * Differential.SCALE;
    private static final int CALLS = 6;
    private static final String LIST = """
            namespace std { template <class E> class initializer_list { const E *first; decltype(sizeof 0) count; public: constexpr initializer_list() : first(), count() {} }; }
            """;
    private static final String WORLD = """
            template <int N> struct Tag { char size[N]; }; struct Key {};
            struct A {}; struct B : A {}; struct D : B {};
            struct Point { int x, y; }; struct Line { Point from, to; };
            struct FromInt { FromInt(int); }; struct Strict { explicit Strict(int); Strict(double, double); };
            struct ToInt { operator int() const; }; struct ToBoth { operator int(); operator double() const; };
            struct ToRef { operator B &(); }; struct Text { Text(); Text(const char *); };
            struct Bag { Bag(); Bag(int, int); Bag(std::initializer_list<int>); };
            struct Any { template <class T> Any(const T &); };
            enum Plain { plain }; enum Small : char { small }; enum class Scoped { one };
            extern int i; extern const int ci; extern short s; extern char c; extern long l; extern unsigned u; extern float f;
            extern double d; extern bool b; extern int *p; extern const int *cp; extern int **pp; extern int row[2];
            extern A a; extern B ob; extern const B cb; extern D od; extern ToInt toInt; extern ToBoth toBoth; extern ToRef toRef;
            extern Point point; extern Bag bag; void action(); int &&xi(); D &&xd();
            """;
    private static final List<Theme> THEMES = List.of(
            new Theme(
                    "int; long; short; char; unsigned; bool; float; double; long double; int &; const int &; int &&; const long &; double &&; FromInt; const FromInt &; Strict; Plain; Any; ...; T; T &; const T &; T &&",
                    "i; ci; s; c; l; u; f; d; b; 0; 1; 1L; 'x'; 1.5; 1.5f; true; plain; small; Scoped::one; xi(); toInt; toBoth; {1}; {s}; {}; {1.5}; {i}"),
            new Theme(
                    "int *; const int *; void *; const void *; bool; int; char *; const char *; Text; int *const &; const int *const &; const int **; const int *const *; int (&)[2]; const int (&)[2]; void (*)(); void (&)(); A *; B *; const A *; decltype(nullptr); ...; T *; const T *; T; T &",
                    "p; cp; pp; row; &i; &ci; 0; nullptr; \"ab\"; action; &action; &a; &ob; &cb; &od; {p}; {}"),
            new Theme(
                    "A; B; D; A &; B &; const A &; const B &; const D &; A &&; B &&; const B &&; Any; ...; T; T &&; const T &",
                    "a; ob; cb; od; xd(); B(); D(); toRef; {ob}; {od}; {}"),
            new Theme(
                    "Point; const Point &; Point &&; Line; Bag; const Bag &; Strict; FromInt; Text; int; long; std::initializer_list<int>; std::initializer_list<long>; std::initializer_list<Point>; std::initializer_list<T>; const int (&)[2]; const int (&)[3]; const long (&)[2]",
                    "{}; {1}; {1, 2}; {1, 2, 3}; {s, c}; {1.5, 2.5}; {i, l}; {{1, 2}, {3, 4}}; {{1, 2}}; {point}; {point, point}; {\"ab\"}; point; bag"));

    private record Theme(String parameters, String arguments) {}

    private record Probe(String function, String arguments) {}

    @ParameterizedTest
    @EnumSource(names = {"CPP14", "CPP20"})
    void generatedCallsReachTheOverloadThatTheCompilersChoose(Standard standard) {
        Random random = new Random(Differential.SEED + standard.id().hashCode());
        StringBuilder code = new StringBuilder(LIST + WORLD);
        List<Probe> probes = new ArrayList<>();
        for (int set = 0; set < SETS; set++) {
            Theme theme = pick(random, THEMES);
            boolean takesTwo = random.nextInt(4) == 0;
            code.append(overloads("f" + set, theme, takesTwo, random)).append('\n');
            for (int call = 0; call < CALLS; call++) {
                probes.add(new Probe(
                        "f" + set,
                        one(theme.arguments(), random) + (takesTwo ? ", " + one("i; s; l; d", random) : "")));
            }
        }
        String calls = probes.stream()
                .map(probe -> probe.function() + "(Key(), " + probe.arguments() + ");\n")
                .collect(Collectors.joining());
        Semantics semantics = Differential.read(code + "void calls() {\n" + calls + "}", standard);
        Map<Range, String> shown = resultsShownByTheLens(semantics);
        List<IASTExpression> written = Differential.statementsIn(semantics);
        assertThat(written).hasSameSizeAs(probes);

        for (int n = 0; n < probes.size(); n++) {
            code.append(detector(n, probes.get(n)));
        }
        Differential differential = new Differential("overloads", standard, code.toString());
        for (int n = 0; n < probes.size(); n++) {
            Resolution resolution =
                    semantics.calls().resolutionAt(written.get(n)).orElseThrow();
            Truth compiles = new CallCheck(semantics, null).of(resolution).succeeds();
            String result = compiles.isYes() ? semantics.typeOf(written.get(n)).toString() : "Tag<99>";
            if (compiles.isYes() && resolution.candidates().size() > 1) {
                Range call = semantics
                        .paste()
                        .lines()
                        .rangeOf(semantics.paste().spanOf(written.get(n)).orElseThrow());
                assertThat(shown.get(call)).isEqualTo(result);
            }
            String claim = "sizeof(probe%d<Key>(0)) == sizeof(%s) /* %s: %s */"
                    .formatted(n, result, written.get(n).getRawSignature(), resolution.outcome());
            differential.claim(claim, compiles == Truth.UNKNOWN ? Truth.UNKNOWN : Truth.YES);
        }
        differential.check(0.03);
    }

    /** For each call, the result type that is written before the declaration which the lens says it reaches. */
    private static Map<Range, String> resultsShownByTheLens(Semantics semantics) {
        String code = semantics.paste().text();
        return CallLens.of(semantics).stream()
                .filter(call -> call.chosen() != null)
                .collect(Collectors.toMap(
                        ResolvedCall::range,
                        call -> {
                            int name = semantics
                                    .paste()
                                    .lines()
                                    .spanOf(call.chosen())
                                    .start();
                            return code.substring(code.lastIndexOf("Tag<", name), name)
                                    .strip();
                        },
                        (first, same) -> first));
    }

    /** Every function begins with a parameter that the detector makes dependent, so that a failed call is not an error. */
    private static String overloads(String name, Theme theme, boolean takesTwo, Random random) {
        Set<String> lists = new LinkedHashSet<>();
        for (int count = 2 + random.nextInt(3); count > 0; count--) {
            String first = one(theme.parameters(), random);
            lists.add(first + (takesTwo && !first.equals("...") ? ", " + one("int; long; double", random) : ""));
        }
        StringBuilder code = new StringBuilder();
        int size = 0;
        for (String list : lists) {
            code.append(list.matches(".*\\bT\\b.*") ? "template <class T> " : "")
                    .append("Tag<%d> %s(Key, %s); ".formatted(++size, name, list));
        }
        return code.toString();
    }

    private static String detector(int n, Probe probe) {
        return "template <class L> auto probe%d(int) -> decltype(%s(L(), %s)); template <class L> Tag<99> probe%d(long);\n"
                .formatted(n, probe.function(), probe.arguments(), n);
    }

    private static String one(String choices, Random random) {
        return pick(random, List.of(choices.split("; ")));
    }
}
