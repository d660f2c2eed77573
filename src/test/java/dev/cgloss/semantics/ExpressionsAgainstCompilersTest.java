package dev.cgloss.semantics;

import static dev.cgloss.semantics.Differential.pick;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.source.Standard;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExpressionsAgainstCompilersTest {
    private static final int EXPRESSIONS = 1000 * Differential.SCALE;

    @ParameterizedTest
    @EnumSource(names = {"CPP11", "CPP20"})
    void generatedCppExpressionsHaveTheCompilersTypeAndCategory(Standard standard) {
        RandomExpressions generator = new RandomExpressions(
                new Random(Differential.SEED + standard.id().hashCode()), true);
        List<String> texts = Stream.generate(generator::any).limit(EXPRESSIONS).toList();
        Semantics semantics = read(generator.declarations(), texts, standard);
        List<IASTExpression> expressions = expressionsIn(semantics, texts);
        Differential differential = new Differential(
                "expressions",
                standard,
                generator.declarations() + "namespace std { typedef decltype(nullptr) nullptr_t; }\n");
        for (int i = 0; i < texts.size(); i++) {
            Type type = semantics.expressions().decltypeOf(expressions.get(i));
            differential.claim("__is_same(decltype((%s)), %s)".formatted(texts.get(i), type), known(type));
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
        Differential differential = new Differential(
                "expressions",
                standard,
                generator.declarations()
                        + "typedef __WCHAR_TYPE__ wchar_t; typedef __CHAR16_TYPE__ char16_t; typedef __CHAR32_TYPE__ char32_t;\n");
        for (int i = 0; i < texts.size(); i++) {
            Value value = semantics.valueOf(expressions.get(i));
            boolean hasAddress =
                    value.category() == Category.LVALUE && !texts.get(i).contains("bits");
            // Taking the address shows that it is an lvalue, and keeps its qualifiers.
            String claim = hasAddress
                    ? "_Generic(&(%s), %s: 1, default: 0)"
                            .formatted(texts.get(i), value.type().pointer())
                    : "_Generic((%s), %s: 1, default: 0)"
                            .formatted(texts.get(i), value.type().decayed());
            differential.claim(claim, known(value.type()));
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

    private static Truth known(Type type) {
        return type.isKnown() ? Truth.YES : Truth.UNKNOWN;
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
