package dev.cgloss.lenses.macros;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.compilers.Compilers;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Compiler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Generated macros that call, quote and paste one another: each final expansion equals {@code gcc -E}, token for token. */
class MacrosAgainstGccTest {
    private static final int SETS = 100 * Integer.getInteger("cgloss.scale", 1);
    private static final int USES = 6;
    private static final Pattern TOKEN = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*\"|\\w+|\\+\\+|\\S");
    private static final List<String> FIXED = List.of(
            "STR(x) #x",
            "XSTR(x) STR(x)",
            "CAT(a, b) a##b",
            "XCAT(a, b) CAT(a, b)",
            "NONE",
            "ID(x) x",
            "LOG(f, ...) log(f, ##__VA_ARGS__)",
            "OPT(f, ...) (f __VA_OPT__(, __VA_ARGS__ + 1))");

    private final Random random = new Random(Long.getLong("cgloss.seed", 1));

    @Test
    void everyExpansionIsGccs() {
        StringBuilder all = new StringBuilder();
        List<ExpandedMacro> ours = new ArrayList<>();
        List<String> sources = new ArrayList<>();
        for (int set = 0; set < SETS; set++) {
            String code = definitions()
                    + IntStream.range(0, USES)
                            .mapToObj(n -> "start " + call(2, List.of()) + " end;\n")
                            .collect(Collectors.joining());
            List<ExpandedMacro> uses = MacroLensTest.usesIn(code);
            assertThat(uses).as(code).hasSize(USES);
            ours.addAll(uses);
            sources.addAll(Collections.nCopies(USES, code));
            all.append(code).append("#undef A\n#undef B\n#undef F\n#undef G\n#undef V\n");
        }

        Compilers.Result gcc = Compilers.preprocess(Compiler.GCC, Standard.C23, all.toString());
        List<String> theirs =
                gcc.output().lines().filter(line -> line.startsWith("start")).toList();

        assertThat(gcc.succeeded()).as(gcc.output()).isTrue();
        assertThat(theirs).hasSameSizeAs(ours);
        for (int n = 0; n < ours.size(); n++) {
            assertThat(tokens("start " + ours.get(n).result() + " end;"))
                    .as("line %d of:\n%s", ours.get(n).range().startLine(), sources.get(n))
                    .isEqualTo(tokens(theirs.get(n)));
        }
    }

    private static String tokens(String text) {
        return TOKEN.matcher(text).results().map(MatchResult::group).collect(Collectors.joining(" "));
    }

    private String definitions() {
        List<String> macros = new ArrayList<>(FIXED);
        macros.add("A " + body(List.of()));
        macros.add("B " + body(List.of()));
        macros.add("F(x) " + body(List.of("x", "x", "#x")));
        macros.add("G(x, y) " + body(List.of("x", "y", "#y")));
        macros.add("V(x, ...) " + body(List.of("x", "(__VA_ARGS__)", "#__VA_ARGS__")));
        return macros.stream().map(macro -> "#define " + macro + "\n").collect(Collectors.joining());
    }

    private String body(List<String> parameters) {
        return IntStream.range(0, 1 + random.nextInt(3))
                .mapToObj(n -> term(1, parameters))
                .collect(Collectors.joining(pick(" + ", "*", " ")));
    }

    private String term(int depth, List<String> parameters) {
        int kind = random.nextInt(6);
        if (kind < 2 && !parameters.isEmpty()) {
            return parameters.get(random.nextInt(parameters.size()));
        }
        return kind < 4 && depth > 0
                ? call(depth - 1, parameters)
                : pick("n", "7", "\"a\\n\"", "[k]", "A", "B", "NONE", "F", "{(p, q)}");
    }

    private String call(int depth, List<String> parameters) {
        String one = random.nextInt(12) == 0 ? "" : term(depth, parameters);
        String two = term(depth, parameters);
        return pick(
                        "A",
                        "B",
                        "F(%1$s)",
                        "F (%1$s)",
                        "G(%1$s, %2$s)",
                        "V(%1$s, %2$s,1)",
                        "STR( %1$s  - %2$s)",
                        "XSTR(%2$s)",
                        "ID(F)(%1$s)",
                        "CAT(, %2$s)",
                        "CAT(NO, NE)",
                        "XCAT(ID(v), ID(7))",
                        "LOG(%1$s)",
                        "LOG(1, %2$s)",
                        "OPT(f)",
                        "OPT(f, %2$s)")
                .formatted(one, two);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
