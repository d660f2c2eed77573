package dev.cgloss.lenses.declarations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.compilers.Compilers;
import dev.cgloss.parse.PasteParser;
import dev.cgloss.parse.Pastes;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Compiler;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Generated declarations, one a line: the compilers refuse just those that we call illegal, and confirm the others' types. */
class DeclarationsAgainstCompilersTest {
    private static final int COUNT = 1500 * Integer.getInteger("cgloss.scale", 1);
    private static final Pattern ERROR = Pattern.compile("<stdin>:(\\d+):\\d+: error");
    private static final String PRELUDE =
            "struct S { int m; }; enum E { A, B = 3 }; typedef int Row[3]; typedef char *Text; typedef long Op(int);\n";
    private static final List<String> BASES = List.of(
            "int",
            "const char",
            "long unsigned",
            "volatile short",
            "signed char",
            "long double",
            "void",
            "struct S",
            "const enum E",
            "Row",
            "const Row",
            "const Text",
            "Op");

    private final Random random = new Random(Long.getLong("cgloss.seed", 1));

    @ParameterizedTest
    @EnumSource(names = {"C17", "CPP17"})
    void typesAndFaultsAreTheCompilers(Standard standard) {
        List<String> lines = IntStream.range(0, COUNT)
                .mapToObj(i -> line("x" + i, standard.isCpp()))
                .toList();
        Map<String, DeclaredName> ours = new HashMap<>();
        for (int from = 0; from < COUNT; from += 500) {
            String paste =
                    PRELUDE + String.join("\n", lines.subList(from, from + 500)).replace("@", "");
            assertThat(Pastes.unread(PasteParser.parse(Snippet.of(paste, standard))))
                    .isEmpty();
            DeclarationLensTest.declaredIn(paste, standard).forEach(declared -> ours.put(declared.name(), declared));
        }
        StringBuilder checked = new StringBuilder(PRELUDE);
        Set<String> illegal = new TreeSet<>();
        for (int i = 0; i < COUNT; i++) {
            DeclaredName declared = ours.get("x" + i);
            assertThat(declared).as(lines.get(i)).isNotNull();
            if (declared.illegal() != null) {
                illegal.add(lines.get(i));
            }
            checked.append(lines.get(i).replace("@", declared.illegal() == null ? assertion(declared, standard) : ""))
                    .append('\n');
        }

        assertThat(COUNT - illegal.size()).as("legal declarations").isGreaterThanOrEqualTo(COUNT * 2 / 3);
        assertThat(illegal).isNotEmpty();
        assertThat(refusedBy(Compiler.CLANG, standard, checked.toString(), lines))
                .containsExactlyInAnyOrderElementsOf(illegal);
        // gcc 12 lets a few illegal types pass behind a pointer to member.
        assertThat(refusedBy(Compiler.GCC, standard, checked.toString(), lines))
                .isSubsetOf(illegal)
                .containsAll(
                        illegal.stream().filter(line -> !line.contains("S::*")).toList());
    }

    private static Set<String> refusedBy(Compiler compiler, Standard standard, String code, List<String> lines) {
        String everyError = compiler == Compiler.GCC ? "-fmax-errors=0" : "-ferror-limit=0";
        return ERROR.matcher(Compilers.check(compiler, standard, code, "-w", everyError)
                        .output())
                .results()
                .map(error -> lines.get(Integer.parseInt(error.group(1)) - 2))
                .collect(Collectors.toSet());
    }

    private static String assertion(DeclaredName declared, Standard standard) {
        String form = standard.isCpp()
                ? "static_assert(__is_same(decltype(%s), %s));"
                : "_Static_assert(__builtin_types_compatible_p(__typeof__(%s) *, __typeof__(%s) *), \"\");";
        return form.formatted(declared.name(), declared.type());
    }

    /** The {@code @} is where the assertion goes. */
    private String line(String name, boolean cpp) {
        String declarator = name;
        boolean endsInReference = false;
        int layers = 1 + random.nextInt(4);
        boolean needsPointer = false;
        for (int layer = 0; layer < layers || needsPointer; layer++) {
            if (needsPointer || random.nextBoolean()) {
                String operator = cpp && !endsInReference && random.nextInt(4) == 0
                        ? pick("&", "&&", "S::*")
                        : pick("*", "*", "*const ", "*volatile ");
                endsInReference = operator.startsWith("&");
                declarator = operator
                        + (endsInReference && !declarator.startsWith(name) ? "(" + declarator + ")" : declarator);
                needsPointer = false;
            } else {
                String suffix = pick("[2]", "[B + 1]", "[sizeof(short)]", "(void)", "(const int, Row)", "(Op, ...)");
                declarator = (declarator.equals(name) ? name : "(" + declarator + ")") + suffix;
                endsInReference = false;
                needsPointer = random.nextInt(3) > 0;
            }
        }
        String declaration = BASES.get(random.nextInt(BASES.size())) + " " + declarator;
        return random.nextInt(3) == 0
                ? "void f" + name + "(" + declaration + ") { @ }"
                : "extern " + declaration + "; @";
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
