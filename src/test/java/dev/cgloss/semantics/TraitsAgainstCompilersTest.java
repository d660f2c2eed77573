package dev.cgloss.semantics;

import static dev.cgloss.semantics.Differential.pick;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.source.Standard;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TraitsAgainstCompilersTest {
    private static final int CLASSES = 120 * Differential.SCALE;
    private static final String CONVERTIBLE = """
            template <class T> T make();
            template <class T> void take(T);
            template <class F, class T> constexpr auto converts(int) -> decltype(take<T>(make<F>()), true) { return true; }
            template <class F, class T> constexpr bool converts(long) { return false; }
            """;

    @ParameterizedTest
    @EnumSource(names = {"CPP11", "CPP17", "CPP20"})
    void generatedClassesHaveTheTraitsThatTheCompilersFind(Standard standard) {
        Random random = new Random(Differential.SEED + standard.id().hashCode());
        RandomClasses generator = new RandomClasses(random);
        String code = Stream.generate(generator::next).limit(CLASSES).collect(Collectors.joining());
        Semantics semantics = Differential.read(code, standard);
        List<Type> classes = semantics.nodes().stream()
                .filter(IASTCompositeTypeSpecifier.class::isInstance)
                .map(body -> semantics.records().definedBy((IASTCompositeTypeSpecifier) body))
                .toList();
        assertThat(classes).hasSize(CLASSES);

        Differential differential = new Differential("traits", standard, code + CONVERTIBLE);
        for (int i = 0; i < CLASSES; i++) {
            claimOwnTraits(classes.get(i), semantics, differential);
            List<Type> others = new ArrayList<>(classes.subList(Math.max(0, i - 5), i));
            Stream.of(Builtin.INT, Builtin.DOUBLE, Builtin.BOOL, Builtin.SHORT)
                    .map(Builtin::type)
                    .forEach(others::add);
            for (Type other : others) {
                claimConversions(vary(other, random), classes.get(i), semantics, differential);
                Type target = pick(
                        random,
                        List.of(
                                other,
                                other,
                                other.asConst().reference(false),
                                other.reference(true),
                                other.reference(false)));
                claimConversions(vary(classes.get(i), random), target, semantics, differential);
            }
        }
        differential.check(0.03);
    }

    private static Type vary(Type type, Random random) {
        return type.qualified(random.nextInt(3) == 0, false).reference(random.nextBoolean());
    }

    private static void claimOwnTraits(Type type, Semantics semantics, Differential differential) {
        Traits traits = Traits.of(semantics);
        Map.of(
                        "__is_aggregate(@)", Aggregates.of(semantics).isAggregate(type),
                        "__is_polymorphic(@)", traits.isPolymorphic(type),
                        "__is_abstract(@)", traits.isAbstract(type),
                        "__is_trivially_copyable(@)", traits.isTriviallyCopyable(type),
                        "__is_constructible(@)", traits.isDefaultConstructible(type),
                        "__is_constructible(@, const @ &)", traits.isCopyConstructible(type),
                        "__is_constructible(@, @ &)", traits.isConstructible(type, Value.lvalue(type)),
                        "__is_constructible(@, @ &&)", traits.isMoveConstructible(type),
                        "__is_assignable(@ &, const @ &)", traits.isCopyAssignable(type),
                        "__is_assignable(@ &, @ &&)", traits.isMoveAssignable(type))
                .forEach((trait, answer) -> differential.claim(trait.replace("@", type.toString()), answer));
    }

    private static void claimConversions(Type from, Type to, Semantics semantics, Differential differential) {
        Traits traits = Traits.of(semantics);
        Value value = Value.resultOf(from);
        differential.claim("__is_constructible(%s, %s)".formatted(to, from), traits.isConstructible(to, value));
        differential.claim("converts<%s, %s>(0)".formatted(from, to), traits.isConvertible(value, to));
        if (to.isClass()) {
            differential.claim(
                    "__is_assignable(%s &, %s)".formatted(to, from), traits.isAssignable(Value.lvalue(to), value));
        }
    }
}
