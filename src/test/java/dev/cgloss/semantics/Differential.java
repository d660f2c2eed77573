package dev.cgloss.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.compilers.Compilers;
import dev.cgloss.parse.PasteParser;
import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import dev.cgloss.topics.catalog.Compiler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;

/**
 * Collects our answers as static assertions, one a line, and has gcc and clang check them all in one run each. An
 * answer is wrong if both refute it: where they differ, the standard is unclear or one of them has a bug.
 */
final class Differential {
    /** Multiplies the amount of generated code: {@code -Dcgloss.scale=10}. */
    static final int SCALE = Integer.getInteger("cgloss.scale", 1);

    static final long SEED = Long.getLong("cgloss.seed", 1);
    private static final Pattern ERROR = Pattern.compile("<stdin>:(\\d+):\\d+: (?:fatal )?error: (.*)");

    private final String subject;
    private final Standard standard;
    private final String declarations;
    private final List<String> claims = new ArrayList<>();
    private final List<String> unknown = new ArrayList<>();

    /** @param declarations valid code that the claims are about, ending in a line break */
    Differential(String subject, Standard standard, String declarations) {
        this.subject = subject;
        this.standard = standard;
        this.declarations = declarations;
    }

    static Semantics read(String code, Standard standard) {
        return new Semantics(PasteParser.parse(code, standard, Target.X86_64_LINUX));
    }

    /** The expression of each expression statement, in order. */
    static List<IASTExpression> statementsIn(Semantics semantics) {
        return semantics.nodes().stream()
                .filter(IASTExpressionStatement.class::isInstance)
                .map(statement -> ((IASTExpressionStatement) statement).getExpression())
                .toList();
    }

    static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    void claim(String condition, Truth answer) {
        if (answer == Truth.UNKNOWN) {
            unknown.add(condition);
        } else {
            claims.add(answer.isYes() ? condition : "!(" + condition + ")");
        }
    }

    /** Fails on a wrong answer, and if too many answers are unknown or disputed by one of the compilers. */
    void check(double mostUnknown) {
        Map<Integer, String> byGcc = refutedBy(Compiler.GCC, "-fmax-errors=0", "-fno-diagnostics-show-caret");
        Map<Integer, String> byClang = refutedBy(Compiler.CLANG, "-ferror-limit=0", "-fno-caret-diagnostics");
        List<String> wrong = byGcc.keySet().stream()
                .filter(byClang::containsKey)
                .map(byGcc::get)
                .toList();
        List<String> disputed = Stream.of(byGcc, byClang)
                .flatMap(refuted -> refuted.entrySet().stream())
                .filter(entry -> !(byGcc.containsKey(entry.getKey()) && byClang.containsKey(entry.getKey())))
                .map(Map.Entry::getValue)
                .toList();
        System.out.printf(
                "%s in %s: %d claims, %d wrong, %d disputed, %d unknown%n",
                subject, standard, claims.size(), wrong.size(), disputed.size(), unknown.size());
        dump(wrong, disputed);
        assertThat(wrong).as("refuted by both compilers in %s", standard).isEmpty();
        assertThat(disputed).as("refuted by one compiler in %s", standard).hasSizeLessThan(claims.size() / 50);
        assertThat(unknown).as("unknown in %s", standard).hasSizeLessThan((int) (mostUnknown * claims.size()));
    }

    /** With {@code -Dcgloss.dump=folder}, keeps the code and the answers that need a look. */
    private void dump(List<String> wrong, List<String> disputed) {
        String folder = System.getProperty("cgloss.dump");
        if (folder != null) {
            try {
                Map<String, List<String>> files =
                        Map.of("code", List.of(declarations), "wrong", wrong, "disputed", disputed, "unknown", unknown);
                for (Map.Entry<String, List<String>> file : files.entrySet()) {
                    Files.write(Path.of(folder, subject + "-" + standard + "." + file.getKey()), file.getValue());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private Map<Integer, String> refutedBy(Compiler compiler, String... flags) {
        String keyword = standard.isCpp() ? "static_assert" : "_Static_assert";
        String code = declarations
                + claims.stream()
                        .map(claim -> keyword + "(" + claim + ", \"\");\n")
                        .collect(Collectors.joining());
        String[] quiet = Stream.concat(Stream.of("-w"), Arrays.stream(flags)).toArray(String[]::new);
        Compilers.Result result = Compilers.check(compiler, standard, code, quiet);
        int first = (int) declarations.lines().count() + 1;
        Map<Integer, String> refuted = new TreeMap<>();
        for (MatchResult error : ERROR.matcher(result.output()).results().toList()) {
            int index = Integer.parseInt(error.group(1)) - first;
            assertThat(index)
                    .as(
                            "%s rejects the generated code: %s in %s",
                            compiler,
                            error.group(),
                            index < 0 ? declarations.lines().toList().get(index + first - 1) : "")
                    .isNotNegative();
            refuted.putIfAbsent(index, claims.get(index) + "  // " + compiler + ": " + error.group(2));
        }
        assertThat(result.succeeded()).as(result.output()).isEqualTo(refuted.isEmpty());
        return refuted;
    }
}
