package dev.cgloss.semantics;

import static dev.cgloss.semantics.Differential.pick;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.lenses.expressions.ExpressionLens;
import dev.cgloss.lenses.expressions.TypedExpression;
import dev.cgloss.source.Span;
import dev.cgloss.source.Standard;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExpressionsAgainstCompilersTest {
    private static final int EXPRESSIONS = 1050 * Differential.SCALE;

    @ParameterizedTest
    @EnumSource(names = {"CPP11", "CPP20"})
    void generatedCppExpressionsHaveTheCompilersTypeAndCategory(Standard standard) {
        RandomExpressions generator = new RandomExpressions(
                new Random(Differential.SEED + standard.id().hashCode()), true);
        List<String> texts = Stream.generate(generator::any).limit(EXPRESSIONS).toList();
        Semantics semantics = read(generator.declarations(), texts, standard);
        List<IASTExpression> expressions = expressionsIn(semantics, texts);
        Map<Span, TypedExpression> listed = listedIn(semantics);
        Differential differential = new Differential(
                "expressions",
                standard,
                generator.declarations()
                        + "namespace std { typedef decltype(nullptr) nullptr_t; } template <class T> using Id = T;\n");
        for (int i = 0; i < texts.size(); i++) {
            TypedExpression shown =
                    listed.get(semantics.paste().spanOf(expressions.get(i)).orElseThrow());
            if (shown == null) {
                differential.claim(texts.get(i), Truth.UNKNOWN);
            } else {
                String reference =
                        Map.of("lvalue", "&", "xvalue", "&&", "prvalue", "").get(shown.category());
                differential.claim(
                        "__is_same(decltype((%s)), Id<%s>%s)".formatted(texts.get(i), shown.type(), reference),
                        Truth.YES);
            }
        }
        differential.check(0.02);
    }

    @ParameterizedTest
    @EnumSource(names = {"C11"})
    void generatedCExpressionsHaveTheCompilersType(Standard standard) {
        RandomExpressions generator = new RandomExpressions(new Random(Differential.SEED), false);
        List<String> texts = Stream.generate(generator::any).limit(EXPRESSIONS).toList();
        Semantics semantics = read(generator.declarations(), texts, standard);
        List<IASTExpression> expressions = expressionsIn(semantics, texts);
        Map<Span, TypedExpression> listed = listedIn(semantics);
        Differential differential = new Differential(
                "expressions",
                standard,
                generator.declarations()
                        + "typedef __WCHAR_TYPE__ wchar_t; typedef __CHAR16_TYPE__ char16_t; typedef __CHAR32_TYPE__ char32_t;\n");
        for (int i = 0; i < texts.size(); i++) {
            TypedExpression shown =
                    listed.get(semantics.paste().spanOf(expressions.get(i)).orElseThrow());
            if (shown == null) {
                differential.claim(texts.get(i), Truth.UNKNOWN);
                continue;
            }
            // Taking the address shows that it is an lvalue or a function, and keeps its qualifiers.
            boolean hasAddress =
                    !shown.categoryName().equals("value") && !texts.get(i).contains("bits");
            String claim = hasAddress
                    ? "_Generic(&(%s), __typeof__(%s) *: 1, default: 0)"
                    : "_Generic((%s), __typeof__(((void) 0, *(__typeof__(%s) *) 0)): 1, default: 0)";
            differential.claim(claim.formatted(texts.get(i), shown.type()), Truth.YES);
        }
        differential.check(0.02);
    }

    @ParameterizedTest
    @EnumSource(names = {"C11", "CPP20"})
    void generatedConstantsHaveTheCompilersValue(Standard standard) {
        RandomExpressions generator = new RandomExpressions(
                new Random(Differential.SEED + standard.id().hashCode()), standard.isCpp());
        List<String> texts =
                Stream.generate(() -> generator.constant(3)).limit(EXPRESSIONS).toList();
        Semantics semantics = read(generator.declarations(), texts, standard);
        List<IASTExpression> expressions = expressionsIn(semantics, texts);
        Differential differential = new Differential("constants", standard, generator.declarations());
        for (int i = 0; i < texts.size(); i++) {
            String text = texts.get(i);
            Optional<BigInteger> value = semantics.constants().valueOf(expressions.get(i));
            if (value.isPresent()) {
                String bits = Long.toUnsignedString(value.get().longValue());
                differential.claim(
                        "(unsigned long long) (%1$s) == %2$sull && ((%1$s) < 0) == %3$d"
                                .formatted(text, bits, value.get().signum() < 0 ? 1 : 0),
                        Truth.YES);
            } else if (!ConstantExpressions.of(semantics)
                    .judge(expressions.get(i))
                    .isConstant()
                    .isNo()) {
                differential.claim(text, Truth.UNKNOWN);
            }
        }
        differential.check(0.02);
    }

    @ParameterizedTest
    @EnumSource(names = {"CPP20"})
    void generatedExpressionsAreConstantWhereTheCompilersFindThemSo(Standard standard) {
        Random random = new Random(Differential.SEED);
        RandomExpressions generator = new RandomExpressions(random, true);
        List<String> operands = List.of(
                "i",
                "ci",
                "d",
                "half",
                "notQuite",
                "late",
                "plain()",
                "twice(2)",
                "twice(i)",
                "row[1]",
                "table[1]",
                "point.x",
                "origin.x",
                "*p",
                "i++",
                "1.5",
                "1 / 0");
        List<String> texts = Stream.generate(
                        () -> pick(random, List.of("(%s) + (%s)", "(%s) && (%s)", "(%s) ? 1 : (%s)", "(%s) < (%s)"))
                                .formatted(generator.constant(1), pick(random, operands)))
                .limit(EXPRESSIONS / 4)
                .toList();
        StringBuilder code = new StringBuilder(generator.declarations() + """
                constexpr double half = 0.5; const double notQuite = 0.5; int plain(); const int late = plain();
                constexpr int twice(int n) { return 2 * n; } constexpr int table[] = {1, 2}; constexpr Point origin = {};
                template <bool> struct Constant {};
                """);
        Semantics semantics = read(code.toString(), texts, standard);
        List<IASTExpression> expressions = expressionsIn(semantics, texts);
        for (int i = 0; i < texts.size(); i++) {
            code.append(
                    "template <int N> concept probe%d = requires { typename Constant<(N == 0 ? bool(%s) : false)>; };\n"
                            .formatted(i, texts.get(i)));
        }
        Differential differential = new Differential("constness", standard, code.toString());
        for (int i = 0; i < texts.size(); i++) {
            differential.claim(
                    "probe%d<0> /* %s */".formatted(i, texts.get(i)),
                    ConstantExpressions.of(semantics).judge(expressions.get(i)).isConstant());
        }
        differential.check(0.1);
    }

    /** Every operand as well, so that each operator's conversions are met. Clang's tree is the only witness of them. */
    @ParameterizedTest
    @EnumSource(names = {"C11", "CPP20"})
    void theLensConvertsEachOperandToTheTypeThatClangDoes(Standard standard) {
        Random random = new Random(Differential.SEED);
        RandomExpressions generator = new RandomExpressions(random, standard.isCpp());
        List<String> texts = Stream.generate(() -> random.nextBoolean() ? generator.any() : generator.call())
                .limit(EXPRESSIONS / 2)
                .toList();
        Semantics semantics = read(generator.declarations() + generator.callees(), texts, standard);
        String code = semantics.paste().text();
        Map<Span, TypedExpression> listed = listedIn(semantics);
        List<String> wrong = new ArrayList<>();
        List<String> open = new ArrayList<>();
        Map<Span, ClangCasts.Operand> operands = ClangCasts.in(code, "all", standard);
        operands.forEach((span, clang) -> {
            TypedExpression shown = listed.get(span);
            String converted = shown == null ? null : shown.convertedType();
            if (shown == null || converted == null) {
                open.add(span.in(code));
            } else if (!ClangCasts.plain(converted, standard.isCpp()).equals(clang.convertedType())
                    || !shown.category().equals(clang.category())) {
                wrong.add(span.in(code) + " in " + clang.user().in(code) + ": " + shown.category() + shown.conversions()
                        + ", not " + clang);
            }
        });
        System.out.printf(
                "conversions in %s: %d operands, %d wrong, %d open%n",
                standard, operands.size(), wrong.size(), open.size());
        assertThat(wrong).isEmpty();
        assertThat(operands).hasSizeGreaterThan(EXPRESSIONS);
        assertThat(open).hasSizeLessThan(operands.size() / 20);
    }

    private static Map<Span, TypedExpression> listedIn(Semantics semantics) {
        return ExpressionLens.all(semantics)
                .collect(Collectors.toMap(shown -> semantics.paste().lines().spanOf(shown.range()), shown -> shown));
    }

    private static Semantics read(String declarations, List<String> texts, Standard standard) {
        String statements =
                texts.stream().map(text -> "(void) (" + text + ");\n").collect(Collectors.joining());
        return Differential.read(declarations + "void all(void) {\n" + statements + "}", standard);
    }

    private static List<IASTExpression> expressionsIn(Semantics semantics, List<String> texts) {
        List<IASTExpression> expressions = Differential.statementsIn(semantics).stream()
                .map(cast -> ((IASTCastExpression) cast).getOperand())
                .toList();
        assertThat(expressions).hasSameSizeAs(texts);
        return expressions;
    }
}
