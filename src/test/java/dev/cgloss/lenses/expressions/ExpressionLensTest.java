package dev.cgloss.lenses.expressions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.parse.PasteParser;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import org.junit.jupiter.api.Test;

class ExpressionLensTest {
    /** The last expression that is written so. */
    private static TypedExpression find(String text, String code, Standard standard) {
        Semantics semantics = new Semantics(PasteParser.parse(Snippet.of(code, standard)));
        return ExpressionLens.of(semantics).stream()
                .filter(shown ->
                        semantics.paste().lines().spanOf(shown.range()).in(code).equals(text))
                .reduce((first, second) -> second)
                .orElseThrow();
    }

    @Test
    void aSmallIntegerIsReadThenPromotedThenBalanced() {
        TypedExpression shown = find("c", "const char c = 1; unsigned u; int f(void) { return c < u; }", Standard.C17);
        assertThat(shown.type()).isEqualTo("const char");
        assertThat(shown.category()).isEqualTo("lvalue");
        assertThat(shown.conversions())
                .containsExactly(
                        "lvalue-to-rvalue: its value is read, as char",
                        "integer promotion to int",
                        "usual arithmetic conversion to unsigned int");
    }

    @Test
    void anArrayDecaysExceptUnderSizeof() {
        assertThat(find("a", "int a[3]; void *p = a;", Standard.C17).conversions())
                .containsExactly("array-to-pointer decay to int *", "pointer conversion to void *");
        assertThat(find("a", "int a[3]; int n = sizeof a;", Standard.C17).conversions())
                .isEmpty();
    }

    @Test
    void aVariadicArgumentIsPromoted() {
        assertThat(find("1.f", "void f(int, ...); void g(void) { f(0, 1.f); }", Standard.C17)
                        .conversions())
                .containsExactly("default argument promotion to double");
    }

    /** [expr.call] says so, though clang's tree has no node for it. */
    @Test
    void aVariadicNullptrBecomesAPointerToVoid() {
        assertThat(find("nullptr", "void f(int, ...); void g() { f(0, nullptr); }", Standard.CPP17)
                        .convertedType())
                .isEqualTo("void *");
    }

    @Test
    void aConstructorTakesTheConvertedValueAndItsTemporaryIsBound() {
        assertThat(find("3", "struct M { M(double); }; void f(const M &); void g() { f(3); }", Standard.CPP17)
                        .conversions())
                .containsExactly(
                        "integer-to-floating conversion to double",
                        "converting constructor M(double) makes M",
                        "bound, as a temporary, to the reference const M &");
    }

    @Test
    void aConditionMayUseAnExplicitConversionFunction() {
        assertThat(find("h", "struct H { explicit operator bool() const; }; void g(H h) { if (h) {} }", Standard.CPP17)
                        .conversions())
                .containsExactly("conversion function operator bool() const gives bool");
    }

    @Test
    void anUnknownCalleeLeavesTheConversionsOpen() {
        TypedExpression shown = find("n", "short n = 1;\nmystery(n);", Standard.CPP17);
        assertThat(shown.conversions()).isEmpty();
        assertThat(shown.convertedType()).isNull();
    }

    @Test
    void theStartOfAFoldHasItsTypeAndOpenConversions() {
        TypedExpression shown =
                find("0", "template <class... T> int sum(T... t) { return (0 + ... + t); }", Standard.CPP17);
        assertThat(shown.type()).isEqualTo("int");
        assertThat(shown.convertedType()).isNull();
    }

    @Test
    void groupingWritesOutWhatPrecedenceImplies() {
        String code = "int f(int a, int *p) { return a & 1 == *p++ + (a - 1); }";
        assertThat(find("a & 1 == *p++ + (a - 1)", code, Standard.C17).grouping())
                .isEqualTo("a & (1 == ((*(p++)) + (a - 1)))");
        assertThat(find("a - 1", code, Standard.C17).grouping()).isNull();
    }

    @Test
    void ofAMacroOnlyTheWholeIsListed() {
        String code = "#define HALF(x) x / 2.0\ndouble d = HALF(1);";
        assertThat(ExpressionLens.of(new Semantics(PasteParser.parse(Snippet.of(code, Standard.C17)))))
                .extracting(TypedExpression::type)
                .containsExactly("double");
    }
}
