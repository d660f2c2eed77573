package dev.cgloss.trials;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pastes that would take a parser hours, gigabytes or a bottomless stack. */
final class RunawayKinds {
    record Runaway(String name, String code) {}

    static final Runaway DOUBLING_MACRO = new Runaway(
            "a macro that doubles its argument", "#define D(x) x x\nint a = " + nest("D(", "1", ")", 40) + ";");

    static final Runaway DOUBLING_NAME = new Runaway(
            "a name pasted to itself", "#define P(x) x##x\n#define Q(x) P(x)\nint " + nest("Q(", "a", ")", 40) + ";");

    static final Runaway FORKING_TEMPLATE = new Runaway("a template that forks", """
            template <class T> struct A : A<T *>, A<T[1]> {};
            int n = A<int>::missing;
            """);

    static final List<Runaway> ALL = List.of(
            DOUBLING_MACRO,
            new Runaway(
                    "macros that each double the last",
                    "#define M0 1 +\n" + chain("#define M%2$d M%1$d M%1$d\n", 40) + "int a = M40 1;"),
            DOUBLING_NAME,
            new Runaway("deep parentheses", "int a = " + nest("(", "1", ")", 50_000) + ";"),
            new Runaway(
                    "a string of a string",
                    "#define S(x) #x\n#define T(x) S(x)\nchar *s = " + nest("T(", "\"\"", ")", 40) + ";"),
            new Runaway("deep blocks", "void f() " + nest("{", "", "}", 50_000)),
            new Runaway("deep parentheses in #if", "#if " + nest("(", "1", ")", 100_000) + "\n#endif\n"),
            FORKING_TEMPLATE,
            new Runaway("a chain of operators", "int a = " + "!".repeat(250_000) + "1;"),
            new Runaway(
                    "deep template arguments",
                    "template <class> struct A {};\n" + nest("A<", "int", ">", 5_000) + " a;"),
            new Runaway(
                    "a type that doubles",
                    "template <class, class> struct P {};\nusing T0 = int;\n"
                            + chain("using T%2$d = P<T%1$d, T%1$d>;\n", 60) + "T60 a;\nauto b = a;"),
            new Runaway("angles that never close", "namespace n { bool b = " + "a < ".repeat(200) + "1; }"),
            new Runaway("a pack that doubles", """
                    template <class... T> struct L { using type = typename L<T..., T...>::type; };
                    L<int>::type a;
                    """),
            new Runaway("a constant without end", """
                    constexpr long f(long n) { return n < 2 ? n : f(n - 1) + f(n - 2); }
                    int a[f(90)];
                    """),
            new Runaway(
                    "a ladder of diamonds",
                    "struct D0 { virtual void f(); };\n"
                            + chain(
                                    "struct L%2$d : D%1$d {}; struct R%2$d : D%1$d {}; struct D%2$d : L%2$d, R%2$d {};\n",
                                    50)
                            + "D50 d;\nD0 *p = &d;"),
            new Runaway("a chain of else if", "void f(int a) { " + "if (a) a++; else ".repeat(15_000) + "; }"),
            new Runaway(
                    "a struct that doubles",
                    "struct S0 { int a; };\n" + chain("struct S%2$d { struct S%1$d a, b; };\n", 60)
                            + "struct S60 s = {1, 2, 3};\nint n = sizeof s;"),
            new Runaway("a pointer of many stars", "int " + "*".repeat(200_000) + "p;"),
            new Runaway("nothing but broken lines", "int ) = ( ;\n".repeat(20_000)),
            new Runaway("ten megabytes", "int a;\n".repeat(1_500_000)));

    private RunawayKinds() {}

    private static String nest(String open, String middle, String close, int depth) {
        return open.repeat(depth) + middle + close.repeat(depth);
    }

    /** The line for each of 0 and 1, 1 and 2, and so on. */
    private static String chain(String line, int length) {
        return IntStream.range(0, length)
                .mapToObj(n -> line.formatted(n, n + 1))
                .collect(Collectors.joining());
    }
}
