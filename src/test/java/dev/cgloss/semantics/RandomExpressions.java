package dev.cgloss.semantics;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes valid C or C++ expressions over a fixed set of names. In a form, a capital after {@code $} is a sort of operand. */
final class RandomExpressions {
    private static final String SHARED = """
            typedef unsigned long size_t; typedef long ptrdiff_t;
            enum Color { RED, GREEN = 5, BLUE }; enum Sign { MINUS = -1, PLUS = 1 };
            typedef struct Point { int x; short y; const long z; int cells[2]; unsigned bits : 3; } Point;
            extern int i; extern unsigned u; extern short s; extern unsigned short us; extern char c; extern unsigned char uc;
            extern long l; extern unsigned long ul; extern long long ll; extern volatile int vi; const int ci = 7;
            extern float f; extern double d; extern long double ld; extern enum Color color;
            extern int *p; extern const int *cp; extern void *vp; extern int row[3]; extern int grid[2][3];
            extern Point point; extern const Point fixed; extern Point *pp; int number(void); Point make(void);
            """;
    private static final String CPP = """
            int &left(); int &&expiring(); const int constant(); extern bool b; extern wchar_t w; extern char16_t c16; extern char32_t c32;
            enum Small : unsigned char { TINY = 200 }; struct Base { int n; }; struct Derived : Base {};
            extern Base base; extern Derived derived; extern const Base constBase; extern int Base::*member;
            struct Box { long &operator[](int); short operator[](int) const; Point *operator->() const; int &&operator*() &&; char operator*() const &; };
            double operator+(const Box &, int); float operator+(Box &&, long); extern Box box; extern const Box constBox;
            """;
    private static final String LITERALS =
            "0; 1; 2; 7; 31; 255; 010; 0x7fffffff; 0x80000000; 2147483648; 4294967295u; 0xffffffffffffffff; 3u; 5L; 6ul; 9LL; 'a'; '\\n'; '\\xff'; '\\0'; L'x'; u'x'; U'x'; RED; BLUE; MINUS; sizeof(int); sizeof(Point); sizeof row; sizeof \"ab\"; sizeof 'a'";
    private static final String INTEGER_OPERATIONS =
            "$I + $I; $I - $I; $I * $I; $I / $I; $I % $I; $I & $I; $I | $I; $I ^ $I; $I << 3; $I >> 1; $I < $I; $I == $I; $I >= $I; $I && $I; $I || $I; - $I; + $I; ~$I; !$I; $I ? $I : $I; (char) $I; (unsigned short) $I; (unsigned) $I; (long) $I";
    private static final Map<Character, String> LEAVES = Map.of(
            'L', "i; u; s; us; c; uc; l; ul; ll; row[1]; grid[1][2]; point.x; pp->y; *p",
            'I',
                    LITERALS
                            + "; $L; $L; $L; $L; $L; $L; ci; vi; color; fixed.y; point.z; number(); make().y; + point.bits; 1[row]",
            'F', "f; d; ld; 1.5; 2.f; 3e2L; 0x1p3",
            'P', "p; cp; row; &i; &ci; grid[1]; *grid; fixed.cells; pp->cells");
    private static final Map<Character, String> OPERATIONS = Map.of(
            'L', "$L",
            'I',
                    INTEGER_OPERATIONS
                            + "; $L = $I; $L += $I; ++$L; $L--; $F, $I; $P - $P; $P == $P; *$P; $P[$I]; $F < $I; sizeof $P",
            'F', "$F + $I; $I * $F; $F / $F; - $F; $I ? $F : $I; (float) $I; d = $I",
            'P', "$P + $I; $I + $P; $I ? $P : $P; $I ? $P : 0; &*$P; p++; cp = $P; $I, $P");
    private static final String OTHERS =
            "&row; grid + 1; &$L; \"ab\"; L\"ab\"; number; &number; *number; point; fixed; *pp; make(); $I ? point : fixed; $I ? vp : $P; $I ? row : row; $I ? \"a\" : \"bc\"";
    private static final String CPP_INTEGERS =
            "; b; true; w; c16; c32; TINY; left(); expiring(); constant(); base.*member; box[1]; constBox[1]; *box; *Box(); box->x; static_cast<int &&>(i); short(1); long{2}";
    private static final String CPP_OTHERS =
            "; nullptr; $I ? $P : nullptr; $I ? base : derived; $I ? &derived : &constBase; $I ? make() : point; $I ? $L : throw 1; box + 1; Box() + 1L; &Base::n; Base().n; (&constBase)->*member; new int[2]; noexcept(i); $I ? Derived() : Base()";

    private final Random random;
    private final boolean isCpp;

    RandomExpressions(Random random, boolean isCpp) {
        this.random = random;
        this.isCpp = isCpp;
    }

    String declarations() {
        return SHARED + (isCpp ? CPP : "");
    }

    /** The functions that {@link #call} calls. */
    String callees() {
        return "void toChar(char); void toFloat(float); void toVoid(const void *); void many(int, ...);\n"
                + (isCpp
                        ? "void toBool(bool); struct Meters { Meters(double); }; void toMeters(Meters); struct Count { operator short() const; }; extern Count count; void toBase(const Base *);\n"
                        : "void toBool(_Bool);\n");
    }

    String call() {
        String forms =
                "toChar($I); toChar($F); toFloat($I); toFloat($F); toVoid($P); toVoid(0); toBool($P); toBool($F); many($I, $I, $F, $P)"
                        + (isCpp ? "; toMeters($I); toFloat(count); toBool(count); toBase(&derived)" : "");
        return fill(one(forms), sort -> of(sort, random.nextInt(2)));
    }

    String any() {
        return random.nextInt(6) == 0
                ? fill(one(OTHERS + (isCpp ? CPP_OTHERS : "")), sort -> of(sort, 0))
                : of("IIIFP".charAt(random.nextInt(5)), random.nextInt(3));
    }

    /** Made of constants only, though it may overflow or divide by zero. */
    String constant(int depth) {
        return depth == 0 || random.nextInt(5) == 0
                ? one(LITERALS
                        + "; (int) 2.9; _Alignof(long)".replace("_Alignof", isCpp ? "alignof" : "_Alignof")
                        + (isCpp ? "; ci; true; TINY; short(70000); long{2}; int(-2.5 * 3); int{}" : ""))
                : fill(one(INTEGER_OPERATIONS + "; $I << $I"), sort -> constant(depth - 1));
    }

    private String of(char sort, int depth) {
        String forms =
                depth == 0 ? LEAVES.get(sort) + (isCpp && sort == 'I' ? CPP_INTEGERS : "") : OPERATIONS.get(sort);
        return fill(one(forms), operand -> of(operand, Math.max(0, depth - 1)));
    }

    private static String fill(String form, Function<Character, String> operand) {
        return Pattern.compile("\\$(.)")
                .matcher(form)
                .replaceAll(hole -> Matcher.quoteReplacement(
                        "(" + operand.apply(hole.group(1).charAt(0)) + ")"));
    }

    private String one(String forms) {
        return Differential.pick(random, List.of(forms.split("; ")));
    }
}
